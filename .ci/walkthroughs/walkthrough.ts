// The manual's walk-through, with openapi-fetch and the types that openapi-typescript generates.
import assert from "node:assert/strict";
import createClient from "openapi-fetch";
import type { components, paths } from "./loadcase.js";

const signedIn = (token?: string | null) =>
  createClient<paths>({ baseUrl: process.env.URL, headers: token ? { Authorization: `Bearer ${token}` } : {} });

async function ok<T>(sent: Promise<{ data?: T; error?: components["schemas"]["ErrorReply"] }>): Promise<T> {
  const { data, error } = await sent;
  assert(data !== undefined, error?.error.message);
  return data;
}

const lecturer = signedIn(process.env.LECTURER);
const course = await ok(lecturer.POST("/v1/courses", { body: { name: "Mechanics of Solids", timezone: "Europe/London" } }));
const inCourse = { path: { course_id: course.id } };
const roster = await ok(
  lecturer.POST("/v1/courses/{course_id}/roster", {
    params: inCourse,
    body: "id,name\n001,Student 001\n002,Student 002\n",
    bodySerializer: (text) => text,
    headers: { "Content-Type": "application/octet-stream" },
  }),
);
const student = signedIn(roster.students[0].token);

const homework = await ok(
  lecturer.POST("/v1/courses/{course_id}/assignments", {
    params: inCourse,
    body: { title: "Homework 1", kind: "homework", problems: [{ template: "axial.uniform-rod", parts: ["sigma"], total: 4 }] },
  }),
);
const inHomework = { path: { assignment_id: homework.id } };
const attempt = await ok(student.POST("/v1/assignments/{assignment_id}/attempts", { params: inHomework }));
const [{ id, given }] = attempt.problems;
const PROBLEM = "/v1/attempts/{attempt_id}/problems/{problem_id}";
const path = { attempt_id: attempt.id, problem_id: id };
const submit = (sigma: string, key: string) =>
  student.POST(`${PROBLEM}/submissions`, { params: { path, header: { "idempotency-key": key } }, body: { answers: { sigma } } });

const bare = await ok(submit("64", "no-unit"));
assert.deepEqual([bare.parts?.sigma.status, bare.tries_left], ["invalid", { sigma: 5 }]);
const right = await ok(submit(`${(4000 * given.P.value!) / (Math.PI * given.d.value! ** 2)} N/mm2`, "first-go"));
assert.deepEqual([right.parts?.sigma.status, right.score], ["correct", 4]);

assert.equal((await ok(lecturer.POST("/v1/assignments/{assignment_id}/release", { params: inHomework }))).state, "closed");
const solved = await ok(student.GET(PROBLEM, { params: { path, query: { html: true } } }));
assert.match(solved.solution_html ?? "", /<math/);
const marks = await ok(lecturer.GET("/v1/courses/{course_id}/gradebook.csv", { params: inCourse, parseAs: "text" }));
assert.match(marks, /001,Student 001,,4,4/);

const forbidden: components["schemas"]["ErrorCode"] = "forbidden";
assert.equal((await student.GET("/v1/courses/{course_id}/gradebook", { params: inCourse })).error?.error.code, forbidden);
assert.equal((await submit("1 MPa", "too-late")).error?.error.code, "closed");

const body = { expected: "-235 kN*m", typed: "235 kNm hogging", positive: "sagging" } as const;
assert.equal((await ok(signedIn().POST("/v1/compare", { body }))).status, "correct");
