BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE assignments (
	id INTEGER NOT NULL, 
	course_id INTEGER NOT NULL, 
	title TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	rules TEXT NOT NULL, 
	listed BOOLEAN NOT NULL, 
	released_at DATETIME, 
	CONSTRAINT pk_assignments PRIMARY KEY (id), 
	CONSTRAINT fk_assignments_course_id FOREIGN KEY(course_id) REFERENCES courses (id)
);
INSERT INTO "assignments" VALUES(1,1,'Practice','practice','{"opens":null,"due":null,"closes":null,"late_penalty":0.0,"tries":null,"counts":"best","hints":true,"time_limit":null,"shuffle":false,"release":{"marks":"at_once","feedback":"at_once","keys":"closed","solutions":"closed"},"policy":{"decimal_mark":".","missing_unit_credit":null,"wrong_sign_credit":0.0,"carried_credit":1.0}}',0,NULL);
INSERT INTO "assignments" VALUES(2,1,'Work','homework','{"opens":null,"due":null,"closes":null,"late_penalty":0.0,"tries":5,"counts":"best","hints":true,"time_limit":null,"shuffle":false,"release":{"marks":"at_once","feedback":"at_once","keys":"closed","solutions":"closed"},"policy":{"decimal_mark":".","missing_unit_credit":null,"wrong_sign_credit":0.0,"carried_credit":1.0}}',1,NULL);
INSERT INTO "assignments" VALUES(3,1,'Quiz','quiz','{"opens":null,"due":null,"closes":null,"late_penalty":0.0,"tries":null,"counts":"last","hints":false,"time_limit":null,"shuffle":true,"release":{"marks":"closed","feedback":"closed","keys":"closed","solutions":"closed"},"policy":{"decimal_mark":".","missing_unit_credit":null,"wrong_sign_credit":0.0,"carried_credit":1.0}}',1,NULL);
CREATE TABLE attempts (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	assignment_id INTEGER NOT NULL, 
	person_id INTEGER NOT NULL, 
	trial BOOLEAN NOT NULL, 
	started_at DATETIME NOT NULL, 
	finished_at DATETIME, 
	keys_seen BOOLEAN NOT NULL, 
	CONSTRAINT fk_attempts_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_attempts_person_id FOREIGN KEY(person_id) REFERENCES people (id), 
	CONSTRAINT uq_attempts_assignment_id_person_id UNIQUE (assignment_id, person_id)
);
INSERT INTO "attempts" VALUES(1,2,2,0,'2030-03-01 09:00:00.000000',NULL,0);
INSERT INTO "attempts" VALUES(2,3,2,0,'2030-03-01 09:00:00.000000',NULL,0);
CREATE TABLE courses (
	id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	timezone TEXT NOT NULL, 
	policy JSON NOT NULL, 
	practice BOOLEAN NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_courses PRIMARY KEY (id)
);
INSERT INTO "courses" VALUES(1,'Solids','Europe/London','{"decimal_mark": ".", "missing_unit_credit": null, "wrong_sign_credit": 0.0, "carried_credit": 1.0}',1,'2030-03-01 09:00:00.000000');
CREATE TABLE credentials (
	id INTEGER NOT NULL, 
	digest TEXT NOT NULL, 
	person_id INTEGER NOT NULL, 
	parent_id INTEGER, 
	label TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	expires_at DATETIME, 
	CONSTRAINT pk_credentials PRIMARY KEY (id), 
	CONSTRAINT fk_credentials_parent_id FOREIGN KEY(parent_id) REFERENCES credentials (id) ON DELETE CASCADE, 
	CONSTRAINT fk_credentials_person_id FOREIGN KEY(person_id) REFERENCES people (id), 
	CONSTRAINT uq_credentials_digest UNIQUE (digest)
);
INSERT INTO "credentials" VALUES(1,'53455006cd6438fbdb67f76c9b6dd362a028fed2ba0a4a7efc9d439c34966504',1,NULL,'first token','2030-03-01 09:00:00.000000',NULL);
INSERT INTO "credentials" VALUES(2,'2e752aa68f4b703bf37294c36f4cd0d9c3bfcbf662dc987fcddd5e12e82b4b74',2,NULL,'','2030-03-01 09:00:00.000000',NULL);
INSERT INTO "credentials" VALUES(3,'8893637d36a2ab5cd3ebef10d521c35f02b0c407dc8c8eaf5cb2166fe47b51bf',3,NULL,'','2030-03-01 09:00:00.000000',NULL);
INSERT INTO "credentials" VALUES(4,'3236d843871ae7a1c26395a4570fc7151435db6f16f4a2027747873f23fce0f7',4,NULL,'','2030-03-01 09:00:00.000000',NULL);
CREATE TABLE extensions (
	assignment_id INTEGER NOT NULL, 
	student_id INTEGER NOT NULL, 
	due DATETIME, 
	extra_minutes INTEGER NOT NULL, 
	CONSTRAINT pk_extensions PRIMARY KEY (assignment_id, student_id), 
	CONSTRAINT fk_extensions_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_extensions_student_id FOREIGN KEY(student_id) REFERENCES people (id)
);
CREATE TABLE instances (
	id INTEGER NOT NULL, 
	attempt_id INTEGER NOT NULL, 
	question_id INTEGER, 
	position INTEGER NOT NULL, 
	template TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	record TEXT NOT NULL, 
	fingerprint TEXT NOT NULL, 
	assessed BOOLEAN NOT NULL, 
	standing JSON NOT NULL, 
	submitted INTEGER NOT NULL, 
	last_answers JSON, 
	draft JSON, 
	hints_taken INTEGER NOT NULL, 
	revealed BOOLEAN NOT NULL, 
	floor DOUBLE NOT NULL, 
	override DOUBLE, 
	score DOUBLE NOT NULL, 
	CONSTRAINT pk_instances PRIMARY KEY (id), 
	CONSTRAINT fk_instances_attempt_id FOREIGN KEY(attempt_id) REFERENCES attempts (id) ON DELETE CASCADE, 
	CONSTRAINT fk_instances_digest FOREIGN KEY(digest) REFERENCES template_texts (digest), 
	CONSTRAINT fk_instances_question_id FOREIGN KEY(question_id) REFERENCES questions (id) ON DELETE CASCADE, 
	CONSTRAINT uq_instances_attempt_id_position UNIQUE (attempt_id, position)
);
INSERT INTO "instances" VALUES(1,1,1,1,'axial.uniform-rod','819d1d62ecc54b87ccbf492c262fa82b','{"seed":6472198334987284,"setting":{},"values":{"material.name":"alloy steel","material.family":"steel","material.E":205000000000.0,"material.G":80000000000.0,"material.nu":0.29,"material.rho":7850.0,"material.alpha":1.15e-05,"material.strength":650000000.0,"material.ultimate":850000000.0,"E":205000000000.0,"L":0.5,"d":0.025,"P":62000.0},"units":{"E":"GPa","L":"m","d":"mm","P":"kN"}}','fbb0c175a0f4e6194c6ed90fac34ff0f',1,'{"sigma": {"answer": "126.3054 MPa", "tries": 1, "earned": 2.0, "score": 2.0}, "epsilon": {"answer": "0.0006161237", "tries": 1, "earned": 1.0, "score": 1.0}}',1,'{"sigma": "126.3054 MPa", "epsilon": "0.0006161237"}',NULL,0,0,0.0,NULL,3.0);
INSERT INTO "instances" VALUES(2,1,2,2,'beams.ss-udl-and-point-loads','3f86bff30e0ba3a8d9eb6f158ec56aab','{"seed":8338210885884612,"setting":{},"values":{"L":7.0,"a1":3.5,"a2":6.0,"P1":15000.0,"P2":10000.0,"w":4000.0,"x1":0.0,"x2":7.0},"units":{"L":"m","a1":"m","a2":"m","P1":"kN","P2":"kN","w":"kN/m","x1":"m","x2":"m"}}','4f9660db765c443b85711c35f412a02f',1,'{"R_A": {"answer": "22.92857 kN", "tries": 1, "earned": 1.0, "score": 1.0}, "R_B": {"answer": "30.07143 kN", "tries": 1, "earned": 1.0, "score": 1.0}}',1,'{"R_A": "22.92857 kN", "R_B": "30.07143 kN"}',NULL,0,0,0.0,NULL,2.0);
INSERT INTO "instances" VALUES(3,1,3,3,'stress.principal-stresses','67d956fa29c126eafac07eac7857d6f1','{"seed":8583216653589045,"setting":{},"values":{"sigma_x":-125000000.0,"sigma_y":-65000000.0,"tau_xy":-80000000.0},"units":{"sigma_x":"MPa","sigma_y":"MPa","tau_xy":"MPa"}}','2051e1427eda87e1d2d3fc3be11d00a1',1,'{"sigma_1": {"answer": "-9.559963 MPa", "tries": 1, "earned": 2.0, "score": 2.0}, "sigma_2": {"answer": "-180.44 MPa", "tries": 1, "earned": 1.0, "score": 1.0}}',1,'{"sigma_1": "-9.559963 MPa", "sigma_2": "-180.44 MPa"}',NULL,0,0,0.0,NULL,3.0);
INSERT INTO "instances" VALUES(4,1,4,4,'sections.built-up-1-composed','67822c25e74e6e6c8fdc5b485dd452cd','{"seed":4414090906827827,"setting":{},"values":{"b_1":0.012,"h_1":0.17,"b_2":0.19,"h_2":0.02,"structure":697813.0},"units":{"b_1":"mm","h_1":"mm","b_2":"mm","h_2":"mm"}}','569461992bba9294de0698cd72a2fe08',1,'{"A": {"answer": "5840 mm^2", "tries": 1, "earned": 1.0, "score": 1.0}, "y_bar": {"answer": "146.8151 mm", "tries": 1, "earned": 2.0, "score": 2.0}}',1,'{"A": "5840 mm^2", "y_bar": "146.8151 mm"}',NULL,0,0,0.0,NULL,3.0);
INSERT INTO "instances" VALUES(5,1,5,5,'deflection.simple-udl-formula','1da13c20ca5e13a7b1eac54fd1c013de','{"seed":8377230437892271,"setting":{}}','5456ffc4297dd0beaf5474ab4441d315',1,'{"theta": {"answer": "w * L**3 / (24 * E * I)", "tries": 1, "earned": 5.0, "score": 5.0}, "y_max": {"answer": "5 * w * L**4 / (384 * E * I)", "tries": 1, "earned": 5.0, "score": 5.0}}',1,'{"theta": "w * L**3 / (24 * E * I)", "y_max": "5 * w * L**4 / (384 * E * I)"}',NULL,0,0,0.0,NULL,10.0);
INSERT INTO "instances" VALUES(6,1,6,6,'axial.hookes-law-concept','61d958e39a2c3600fcb1cad41ab403c6','{"seed":2360455762219448,"setting":{},"form":"one-true","options":[{"say":"Mild steel usually obeys the law up to a strain of about 10 %.","holds":false,"why":"It stops doing so at a strain of about 0.1 %."},{"say":"The law describes direct stress and has no counterpart for shear.","holds":false,"why":"In shear it reads $\\tau = G\\gamma$."},{"say":"The area under the straight part of the stress-strain curve is Young''s modulus.","holds":false,"why":"The modulus is the slope; the area is energy per unit volume."},{"say":"Stress is proportional to strain only up to the limit of proportionality.","holds":true,"why":""}]}','80d5163c6319b3b10c9dac9469dce9c2',1,'{"choice": {"answer": "D", "tries": 1, "earned": 2.0, "score": 2.0}}',1,'{"choice": "D"}',NULL,0,0,0.0,NULL,2.0);
INSERT INTO "instances" VALUES(7,2,7,1,'beams.ss-udl-and-point-loads','3f86bff30e0ba3a8d9eb6f158ec56aab','{"seed":7488772836115746,"setting":{"units":"us"},"values":{"L":10.668,"a1":3.6575999999999995,"a2":6.705599999999999,"P1":40033.99453734449,"P2":57826.88099838649,"w":13134.51264348573,"x1":3.6575999999999995,"x2":10.668},"units":{"L":"m","a1":"m","a2":"m","P1":"kN","P2":"kN","w":"kN/m","x1":"m","x2":"m"}}','cb29213510c4245f508e1ec3c5b1c15c',1,'{"R_A": {"answer": "17.54429 kip", "tries": 1, "earned": 1.0, "score": 1.0}, "R_B": {"answer": "25.15571 kip", "tries": 1, "earned": 1.0, "score": 1.0}}',1,'{"R_A": "17.54429 kip", "R_B": "25.15571 kip"}',NULL,0,0,0.0,NULL,2.0);
CREATE TABLE mark_changes (
	id INTEGER NOT NULL, 
	instance_id INTEGER NOT NULL, 
	by_id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	kind TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	"before" DOUBLE NOT NULL, 
	"after" DOUBLE NOT NULL, 
	replaced JSON, 
	CONSTRAINT pk_mark_changes PRIMARY KEY (id), 
	CONSTRAINT fk_mark_changes_by_id FOREIGN KEY(by_id) REFERENCES people (id), 
	CONSTRAINT fk_mark_changes_instance_id FOREIGN KEY(instance_id) REFERENCES instances (id) ON DELETE CASCADE
);
CREATE TABLE own_templates (
	course_id INTEGER NOT NULL, 
	template TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	CONSTRAINT pk_own_templates PRIMARY KEY (course_id, template), 
	CONSTRAINT fk_own_templates_course_id FOREIGN KEY(course_id) REFERENCES courses (id), 
	CONSTRAINT fk_own_templates_digest FOREIGN KEY(digest) REFERENCES template_texts (digest)
);
CREATE TABLE people (
	id INTEGER NOT NULL, 
	role TEXT NOT NULL, 
	name TEXT NOT NULL, 
	course_id INTEGER, 
	ref TEXT, 
	details JSON NOT NULL, 
	login TEXT, 
	password_hash TEXT, 
	active BOOLEAN NOT NULL, 
	extra_time DOUBLE NOT NULL, 
	CONSTRAINT pk_people PRIMARY KEY (id), 
	CONSTRAINT fk_people_course_id FOREIGN KEY(course_id) REFERENCES courses (id), 
	CONSTRAINT uq_people_course_id_role_ref UNIQUE (course_id, role, ref), 
	CONSTRAINT uq_people_login UNIQUE (login)
);
INSERT INTO "people" VALUES(1,'lecturer','Lecturer',NULL,NULL,'{}',NULL,NULL,1,0.0);
INSERT INTO "people" VALUES(2,'student','Student 001',1,'001','{}',NULL,NULL,1,0.0);
INSERT INTO "people" VALUES(3,'student','Student 002',1,'002','{}',NULL,NULL,1,0.0);
INSERT INTO "people" VALUES(4,'student','Student 003',1,'003','{}',NULL,NULL,1,0.0);
CREATE TABLE questions (
	id INTEGER NOT NULL, 
	assignment_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	title TEXT NOT NULL, 
	templates JSON NOT NULL, 
	setting JSON NOT NULL, 
	marks DOUBLE NOT NULL, 
	CONSTRAINT pk_questions PRIMARY KEY (id), 
	CONSTRAINT fk_questions_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT uq_questions_assignment_id_number UNIQUE (assignment_id, number)
);
INSERT INTO "questions" VALUES(1,2,1,'Round rod under an axial pull','{"axial.uniform-rod": "819d1d62ecc54b87ccbf492c262fa82b"}','{}',5.0);
INSERT INTO "questions" VALUES(2,2,2,'Simply supported beam with point loads and a uniform load','{"beams.ss-udl-and-point-loads": "3f86bff30e0ba3a8d9eb6f158ec56aab"}','{}',10.0);
INSERT INTO "questions" VALUES(3,2,3,'Principal stresses, their planes and the greatest shear','{"stress.principal-stresses": "67d956fa29c126eafac07eac7857d6f1"}','{}',7.0);
INSERT INTO "questions" VALUES(4,2,4,'Centroid and second moment of a plated section','{"sections.built-up-1-composed": "704bf4173fcb831eb73b18ab1254ed5a"}','{}',6.0);
INSERT INTO "questions" VALUES(5,2,5,'Deflection of a simply supported beam with a uniform load','{"deflection.simple-udl-formula": "1da13c20ca5e13a7b1eac54fd1c013de"}','{}',10.0);
INSERT INTO "questions" VALUES(6,2,6,'Hooke''s law','{"axial.hookes-law-concept": "61d958e39a2c3600fcb1cad41ab403c6"}','{}',2.0);
INSERT INTO "questions" VALUES(7,3,1,'Simply supported beam with point loads and a uniform load','{"beams.ss-udl-and-point-loads": "3f86bff30e0ba3a8d9eb6f158ec56aab"}','{"units": "us"}',10.0);
CREATE TABLE sign_in_tries (
	id INTEGER NOT NULL, 
	account TEXT NOT NULL, 
	address TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_sign_in_tries PRIMARY KEY (id)
);
CREATE TABLE submissions (
	id INTEGER NOT NULL, 
	instance_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	request_key TEXT, 
	answers JSON NOT NULL, 
	marked JSON NOT NULL, 
	submitted_at DATETIME NOT NULL, 
	CONSTRAINT pk_submissions PRIMARY KEY (id), 
	CONSTRAINT fk_submissions_instance_id FOREIGN KEY(instance_id) REFERENCES instances (id) ON DELETE CASCADE, 
	CONSTRAINT uq_submissions_instance_id_number UNIQUE (instance_id, number), 
	CONSTRAINT uq_submissions_instance_id_request_key UNIQUE (instance_id, request_key)
);
INSERT INTO "submissions" VALUES(1,1,1,NULL,'{"sigma": "126.3054 MPa", "epsilon": "0.0006161237"}','{"parts": {"sigma": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "126.3054 MPa", "score": 2.0, "max_score": 2.0, "slip": null}, "epsilon": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "6.161237\u00d710\u207b\u2074", "score": 1.0, "max_score": 1.0, "slip": null}, "delta": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.0, "slip": null}}, "tried": ["sigma", "epsilon"], "unreadable": {}, "penalty": 0.0}','2030-03-01 09:00:00.000000');
INSERT INTO "submissions" VALUES(2,2,1,NULL,'{"R_A": "22.92857 kN", "R_B": "30.07143 kN"}','{"parts": {"R_A": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "22.92857 kN", "score": 1.0, "max_score": 1.0, "slip": null}, "R_B": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "30.07143 kN", "score": 1.0, "max_score": 1.0, "slip": null}, "V_1": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 1.0, "slip": null}, "M_1": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 1.5, "slip": null}, "M_2": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 1.5, "slip": null}, "x_max": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.0, "slip": null}, "M_max": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.0, "slip": null}}, "tried": ["R_A", "R_B"], "unreadable": {}, "penalty": 0.0}','2030-03-01 09:00:00.000000');
INSERT INTO "submissions" VALUES(3,3,1,NULL,'{"sigma_1": "-9.559963 MPa", "sigma_2": "-180.44 MPa"}','{"parts": {"sigma_1": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "\u22129.559963 MPa", "score": 2.0, "max_score": 2.0, "slip": null}, "sigma_2": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "\u2212180.44 MPa", "score": 1.0, "max_score": 1.0, "slip": null}, "theta_p": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.0, "slip": null}, "tau_max": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.0, "slip": null}}, "tried": ["sigma_1", "sigma_2"], "unreadable": {}, "penalty": 0.0}','2030-03-01 09:00:00.000000');
INSERT INTO "submissions" VALUES(4,4,1,NULL,'{"A": "5840 mm^2", "y_bar": "146.8151 mm"}','{"parts": {"A": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "5840 mm\u00b2", "score": 1.0, "max_score": 1.0, "slip": null}, "y_bar": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "146.8151 mm", "score": 2.0, "max_score": 2.0, "slip": null}, "I_xx": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 3.0, "slip": null}}, "tried": ["A", "y_bar"], "unreadable": {}, "penalty": 0.0}','2030-03-01 09:00:00.000000');
INSERT INTO "submissions" VALUES(5,5,1,NULL,'{"theta": "w * L**3 / (24 * E * I)", "y_max": "5 * w * L**4 / (384 * E * I)"}','{"parts": {"theta": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "w\u00b7L\u00b3/(24\u00b7E\u00b7I)", "score": 5.0, "max_score": 5.0, "slip": null}, "y_max": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "5\u00b7w\u00b7L\u2074/(384\u00b7E\u00b7I)", "score": 5.0, "max_score": 5.0, "slip": null}}, "tried": ["theta", "y_max"], "unreadable": {}, "penalty": 0.0}','2030-03-01 09:00:00.000000');
INSERT INTO "submissions" VALUES(6,6,1,NULL,'{"choice": "D"}','{"parts": {"choice": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "D", "score": 2.0, "max_score": 2.0, "slip": null}}, "tried": ["choice"], "unreadable": {}, "penalty": 0.0}','2030-03-01 09:00:00.000000');
INSERT INTO "submissions" VALUES(7,7,1,NULL,'{"R_A": "17.54429 kip", "R_B": "25.15571 kip"}','{"parts": {"R_A": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "17.54429 kip", "score": 1.0, "max_score": 1.0, "slip": null}, "R_B": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "25.15571 kip", "score": 1.0, "max_score": 1.0, "slip": null}, "V_1": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 1.0, "slip": null}, "M_1": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 1.5, "slip": null}, "M_2": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 1.5, "slip": null}, "x_max": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.0, "slip": null}, "M_max": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.0, "slip": null}}, "tried": ["R_A", "R_B"], "unreadable": {}, "penalty": 0.0}','2030-03-01 09:00:00.000000');
CREATE TABLE teaching (
	lecturer_id INTEGER NOT NULL, 
	course_id INTEGER NOT NULL, 
	CONSTRAINT pk_teaching PRIMARY KEY (lecturer_id, course_id), 
	CONSTRAINT fk_teaching_course_id FOREIGN KEY(course_id) REFERENCES courses (id), 
	CONSTRAINT fk_teaching_lecturer_id FOREIGN KEY(lecturer_id) REFERENCES people (id)
);
INSERT INTO "teaching" VALUES(1,1);
CREATE TABLE template_texts (
	digest TEXT NOT NULL, 
	text TEXT NOT NULL, 
	CONSTRAINT pk_template_texts PRIMARY KEY (digest)
);
INSERT INTO "template_texts" VALUES('61d958e39a2c3600fcb1cad41ab403c6','id: axial.hookes-law-concept
kind: concept
title: Hooke''s law
level: 1
minutes: 3
about: Hooke''s law
question: State Hooke''s law and the range over which it holds.
answer:
  - say: >-
      Stress is proportional to strain, in tension or compression; the constant of proportionality is the modulus of
      elasticity.
    marks: 1
  - say: It holds only up to the limit of proportionality.
    marks: 1
right:
  - say: Stress is proportional to strain only up to the limit of proportionality.
    group: a
  - say: The slope of the straight part of the tensile stress-strain curve is Young''s modulus.
    group: b
  - say: For steel, the law holds in compression as well as in tension.
    group: c
  - say: While the law holds, doubling the load on a bar doubles its extension.
    group: d
  - say: The constant in the law has the unit of stress, since strain has no unit.
wrong:
  - say: Stress is proportional to strain until the ultimate stress is reached.
    why: Proportionality ends much earlier, at the limit of proportionality.
    group: a
  - say: The area under the straight part of the stress-strain curve is Young''s modulus.
    why: The modulus is the slope; the area is energy per unit volume.
    group: b
  - say: Any material that springs back fully when unloaded obeys the law.
    why: Rubber springs back, yet its stress-strain curve is not straight.
  - say: While the law holds, doubling the stress in a bar doubles its Young''s modulus.
    why: The modulus is a constant of the material; it is the strain that doubles.
    group: d
  - say: The law describes direct stress and has no counterpart for shear.
    why: In shear it reads $\tau = G\gamma$.
    group: c
  - say: Mild steel usually obeys the law up to a strain of about 10 %.
    why: It stops doing so at a strain of about 0.1 %.
');
INSERT INTO "template_texts" VALUES('819d1d62ecc54b87ccbf492c262fa82b','id: axial.uniform-rod
title: Round rod under an axial pull
level: 1
minutes: 6
draw:
  material: {table: metals}
  E: material.E
  L: {range: [0.5, 3], step: 0.25, unit: m}
  d: {choose: [12, 16, 20, 22, 25, 28, 32], unit: mm}
  P: {range: [10, 80], step: 2, unit: kN}
require: 20 MPa < sigma < min(0.7 * material.strength, 250 MPa)
statement: >
  A solid round {material.name} rod, {L} long and {d} in diameter, carries an axial pull of {P}. Take {E=}.
figure:
  bar: {segments: {length: L, diameter: d}, pull: P}
steps:
  A: {say: Area of the cross-section, is: pi * d**2 / 4, unit: mm^2}
  sigma: {say: The pull is spread evenly over this area, is: P / A, unit: MPa}
  epsilon: {say: Hooke''s law gives the strain, is: sigma / E}
  delta: {say: The strain is the same all along the rod, is: epsilon * L, unit: mm}
ask:
  sigma: {prompt: the normal stress in the rod, marks: 2, magnitude: true}
  epsilon: {prompt: the strain along the rod, marks: 1, magnitude: true}
  delta: {prompt: the extension of the rod, marks: 2, magnitude: true}
slips:
  diameter-as-radius:
    instead: {A: pi * d**2}
    hint: The area of a circle is $\pi r^2$. Check whether you put in the radius or the diameter.
examples:
  - given: {L: 150 cm, d: 2 cm, P: 20 kN, E: 2e5 N/mm^2}
    expect: {sigma: 63.662 MPa, delta: 0.47746 mm, epsilon: 0.00031831}
');
INSERT INTO "template_texts" VALUES('3f86bff30e0ba3a8d9eb6f158ec56aab','id: beams.ss-udl-and-point-loads
title: Simply supported beam with point loads and a uniform load
level: 2
minutes: 18
draw:
  L: {range: [6, 12], step: 1, unit: m}
  a1: {range: [1 m, L / 2], step: 0.5, unit: m}
  a2: {range: [a1 + 1.5 m, L - 1 m], step: 0.5, unit: m}
  P1: {range: [10, 60], step: 5, unit: kN}
  P2: {range: [10, 60], step: 5, unit: kN}
  w: {range: [4, 20], step: 2, unit: kN/m}
  x1: {choose: [0, a1], unit: m}
  x2: {choose: [a2, L], unit: m}
valid: [0 <= a1 <= a2 <= L, 0 <= x1 <= x2 <= L]
require: abs(V_1) > 1 kN and abs(V(a2)) > 1 kN
statement: >
  A light beam AB is simply supported at its ends over a span of {L}. It carries
  {list}{if P1 != 0}a point load {P1=} at {a1} from A{end}{and}{if P2 != 0}a point load {P2=} at {a2} from A{end}{and}
  {if w != 0}a uniform load of {w} {if x2 - x1 == L}over the whole span{elif x1 == 0}over the first {x2} from A{else}between
  {x1} and {x2} from A{end}{end}{end}. All the loads act downward.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: [{udl: w, from: x1, to: x2}, {point: P1, at: a1}, {point: P2, at: a2}]
steps:
  W: {when: w != 0, say: The uniform load is equivalent to one force at its middle, is: w * (x2 - x1), unit: kN}
  R_B:
    say: Take moments about A
    from: R_B * L = P1 * a1 + P2 * a2 + W * (x1 + x2) / 2
    is: (P1 * a1 + P2 * a2 + W * (x1 + x2) / 2) / L
    unit: kN
  R_A: {say: The vertical forces balance, is: P1 + P2 + W - R_B, unit: kN}
  V:
    of: {x: m}
    is: R_A - P1 * step(x - a1) - P2 * step(x - a2) - w * mac(x - x1) + w * mac(x - x2)
    unit: kN
    quiet: true
  M:
    of: {x: m}
    is: R_A * x - P1 * mac(x - a1) - P2 * mac(x - a2) - w * mac(x - x1)**2 / 2 + w * mac(x - x2)**2 / 2
    unit: kN*m
    quiet: true
  V_1: {say: "The shear force just right of $P_1$ is the sum of the forces to its left, upward positive", is: V(a1), unit: kN}
  M_1: {say: The bending moment under $P_1$ is the moment of the forces to its left, is: M(a1), unit: kN*m}
  M_2:
    say: The bending moment under $P_2$, from the forces to its left
    is: M(a2)
    also: R_B * (L - a2) - w * mac(x2 - a2)**2 / 2
    unit: kN*m
  x_max:
    unit: m
    cases:
      - when: V_1 <= 0 and V_1 + P1 >= 0
        say: The moment is greatest where the shear force changes sign, which it does in the jump at $P_1$
        is: a1
      - when: V(a2) <= 0 and V(a2) + P2 >= 0
        say: >
          The moment is greatest where the shear force changes sign. It falls from {V(a2) + P2} to {V(a2)} in the jump
          at $P_2$
        is: a2
      - say: The moment is greatest where the shear force passes through zero, under the uniform load
        solve: V(x_max) = 0
        between: [x1, x2]
  M_max: {say: The bending moment at that section, is: M(x_max), unit: kN*m}
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  R_A: {prompt: the reaction at A, marks: 1, positive: up}
  R_B: {prompt: the reaction at B, marks: 1, positive: up}
  V_1:
    prompt: the shear force just right of $P_1$
    marks: 1
    convention: positive when the forces to the left of the section add up upward
  M_1: {prompt: the bending moment under $P_1$, marks: 1.5, positive: sagging}
  M_2: {prompt: the bending moment under $P_2$, marks: 1.5, positive: sagging}
  x_max: {prompt: the distance from A to the section of greatest sagging moment, marks: 2}
  M_max: {prompt: the greatest sagging moment, marks: 2, positive: sagging}
slips:
  peak-under-a-point-load:
    when: x_max != a1 and x_max != a2
    instead: {M_max: "max(M_1, M_2)", x_max: a1 if M_1 > M_2 else a2}
    hint: Under a uniform load the moment can peak between the point loads. Find where the shear force is zero.
  first-load-left-out:
    when: a1 < x_max and x_max < a2
    instead: {x_max: x1 + R_A / w}
    hint: Every force to the left of the section counts in the shear force, the point loads too.
  lever-arm-from-start-of-load:
    when: x1 > 0
    instead: {R_B: (P1 * a1 + P2 * a2 + W * (x2 - x1) / 2) / L}
    hint: The lever arm of the uniform load runs from A to the middle of the load, not from where the load starts.
examples:
  - given: {L: 10 m, P1: 50 kN, a1: 2 m, P2: 40 kN, a2: 6 m, w: 10 kN/m, x1: 2 m, x2: 6 m}
    expect: {R_A: 80 kN, R_B: 50 kN, V_1: 30 kN, M_1: 160 kN*m, M_2: 200 kN*m, x_max: 5 m, M_max: 205 kN*m}
');
INSERT INTO "template_texts" VALUES('1da13c20ca5e13a7b1eac54fd1c013de','id: deflection.simple-udl-formula
kind: formula
title: Deflection of a simply supported beam with a uniform load
level: 2
minutes: 18
symbols:
  w: [2, 20, kN/m]
  L: [2, 6, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
working:
  x: m
  C_1: ''''
  C_2: m
latex: {y1: y''}
statement: >-
  A uniform beam AB of span {L} is simply supported at its ends and carries a load {w} per unit length over the whole
  span. Its Young''s modulus is {E} and the second moment of area of its section is {I}.
method: by double integration
figure:
  beam: {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {udl: w}, deflected: true}
derivation:
  - from: equilibrium
    say: By symmetry each support carries half the load
    is: R_A = w * L / 2
    marks: 0.5
  - from: equilibrium
    say: The sagging moment at {x} from A is
    is: M(x) = R_A * x - w * x**2 / 2 = w * L * x / 2 - w * x**2 / 2
    marks: 1.5
  - from: standard
    say: With $y$ downward, $EI\,y'''' = -M$. Integrate for the slope $y''$, and again for the deflection
    is:
      - y1(x) = -1 / (E * I) * integral(M, x) + C_1 = w / (E * I) * (-L * x**2 / 4 + x**3 / 6) + C_1
      - y(x) = integral(y1, x) + C_2 = w / (E * I) * (-L * x**3 / 12 + x**4 / 24) + C_1 * x + C_2
    marks: 2.5
  - from: boundary
    say: The deflection is zero at both supports
    solve:
      - y(0) = 0
      - y(L) = 0
    gives:
      - C_1 = w * L**3 / (24 * E * I)
      - C_2 = 0
    marks: 2
  - say: The slope is greatest at the supports, where the moment is zero
    is: theta = y1(0) = w * L**3 / (24 * E * I)
    marks: 1.5
  - say: By symmetry the deflection is greatest at mid-span
    is: y_max = y(L / 2) = w * L**4 / (E * I) * (-1 / 96 + 1 / 384 + 1 / 48) = 5 * w * L**4 / (384 * E * I)
    marks: 2
ask:
  theta: {prompt: the size of the greatest slope, unit: rad, magnitude: true}
  y_max: {prompt: the greatest deflection, unit: m, positive: down}
agrees_with:
  - template: deflection.simple-udl
    symbols: {w: w, L: L, E: E, I: I}
    results: {theta: theta, y_max: y_max}
');
INSERT INTO "template_texts" VALUES('704bf4173fcb831eb73b18ab1254ed5a','id: sections.built-up-1-composed
title: Centroid and second moment of a plated section
level: 1
minutes: 10
compose: {family: built-up}
');
INSERT INTO "template_texts" VALUES('67d956fa29c126eafac07eac7857d6f1','id: stress.principal-stresses
title: Principal stresses, their planes and the greatest shear
level: 2
minutes: 15
draw:
  sigma_x: {range: [20, 160], step: 5, unit: MPa, signed: true}
  sigma_y: {range: [10, 120], step: 5, unit: MPa, signed: true, absent: 0.1}
  tau_xy: {range: [15, 80], step: 5, unit: MPa, signed: true}
require: ["min(abs(sigma_1), abs(sigma_2)) > 5 MPa", sigma_x != sigma_y]
statement: >
  At a point in a loaded plate the material is in plane stress. The element shown carries
  {list}{if sigma_x != 0}a {if sigma_x > 0}tensile{else}compressive{end} stress of {abs(sigma_x)} along $x${end}{and}
  {if sigma_y != 0}a {if sigma_y > 0}tensile{else}compressive{end} stress of {abs(sigma_y)} along $y${end}{and}
  {if tau_xy != 0}a shear stress of {abs(tau_xy)}, which acts {if tau_xy > 0}upward{else}downward{end} on its right face{end}{end}.
figure:
  element: {sx: sigma_x, sy: sigma_y, txy: tau_xy}
steps:
  signs: {say: "Tension is positive, and so is shear that acts upward on the right face"}
  C: {say: The centre of Mohr''s circle is at the mean normal stress, is: (sigma_x + sigma_y) / 2, unit: MPa}
  tau_max:
    say: The radius of the circle is the greatest in-plane shear stress
    is: sqrt(((sigma_x - sigma_y) / 2)**2 + tau_xy**2)
    unit: MPa
  sigma_1: {say: The principal stresses are where the circle cuts the axis of normal stress, is: C + tau_max, unit: MPa}
  sigma_2: {say: The smaller is one radius to the left of the centre, is: C - tau_max, unit: MPa}
  theta_p:
    say: >
      The shear stress vanishes on a principal plane. For the direction of $\sigma_1$, take $2\theta_p$ in the quadrant
      where its sine has the sign of $\tau_{xy}$ and its cosine that of $\sigma_x - \sigma_y$
    show: ''\tan 2\theta_p = \frac{2\tau_{xy}}{\sigma_x - \sigma_y}''
    is: atan2(2 * tau_xy, sigma_x - sigma_y) / 2
    unit: deg
solution_figures:
  mohr: {sx: sigma_x, sy: sigma_y, txy: tau_xy}
ask:
  sigma_1: {prompt: the algebraically greater in-plane principal stress, marks: 2, positive: tension}
  sigma_2: {prompt: the algebraically smaller in-plane principal stress, marks: 1, positive: tension}
  theta_p:
    prompt: the angle from the $x$ axis to the direction of $\sigma_1$, between −90° and 90°
    marks: 2
    positive: anticlockwise
    modulo: 180 deg
  tau_max: {prompt: the greatest in-plane shear stress, marks: 2, magnitude: true}
slips:
  difference-not-halved:
    instead: {tau_max: sqrt((sigma_x - sigma_y)**2 + tau_xy**2)}
    hint: The horizontal side of the triangle in Mohr''s circle is half the difference of the normal stresses.
  double-angle:
    instead: {theta_p: 2 * theta_p}
    hint: Angles on Mohr''s circle are twice those on the element.
  other-principal-direction:
    when: sigma_x < sigma_y
    instead: {theta_p: atan(2 * tau_xy / (sigma_x - sigma_y)) / 2}
    hint: The equation for the angle has two roots. Check which of them belongs to $\sigma_1$.
examples:
  - given: {sigma_x: 85 MN/m^2, sigma_y: 25 MN/m^2, tau_xy: 60 MN/m^2}
    expect: {sigma_1: 122.08 MPa, sigma_2: -12.082 MPa, theta_p: 31.717 deg, tau_max: 67.082 MPa}
');
INSERT INTO "template_texts" VALUES('67822c25e74e6e6c8fdc5b485dd452cd','{"id": "sections.built-up-1-composed", "title": "Centroid and second moment of a plated section", "level": 1, "minutes": 10, "draw": {"b_1": {"choose": [12], "unit": "mm"}, "h_1": {"choose": [170], "unit": "mm"}, "b_2": {"choose": [190], "unit": "mm"}, "h_2": {"choose": [20], "unit": "mm"}, "structure": {"choose": [697813], "hidden": true}}, "valid": ["b_1 > 0 and h_1 > 0", "b_2 > 0 and h_2 > 0"], "statement": "From the bottom up, the section has a web {b_1=} wide by {h_1=} deep and a flange {b_2=} wide by {h_2=} deep. The section is symmetrical about a vertical axis.", "figure": {"draw": [{"section": {"pieces": [{"rect": [["0 - b_1 / 2", "0"], ["0 + b_1 / 2", "0 + h_1"]], "cut": false}, {"rect": [["0 - b_2 / 2", "h_1"], ["0 + b_2 / 2", "h_1 + h_2"]], "cut": false}]}}, {"dimension": {"through": [["0 + b_1 / 2", "0"], ["0 + b_1 / 2", "0 + h_1"], ["0 + b_2 / 2", "h_1 + h_2"]], "labels": ["{h_1}", "{h_2}"], "side": "right"}}, {"dimension": {"from": ["0 - b_1 / 2", "0"], "to": ["0 + b_1 / 2", "0"], "label": "{b_1}", "side": "below"}}, {"dimension": {"from": ["0 - b_2 / 2", "h_1 + h_2"], "to": ["0 + b_2 / 2", "h_1 + h_2"], "label": "{b_2}", "side": "above"}}]}, "steps": {"A_1": {"say": "The area of the web", "unit": "mm^2", "symbol": "A_{1}", "quiet": true, "is": "b_1 * h_1"}, "y_1": {"say": "The height of the web''s centroid", "unit": "mm", "symbol": "y_{1}", "quiet": true, "is": "h_1 / 2"}, "A_2": {"say": "The area of the flange", "unit": "mm^2", "symbol": "A_{2}", "quiet": true, "is": "b_2 * h_2"}, "y_2": {"say": "The height of the flange''s centroid", "unit": "mm", "symbol": "y_{2}", "quiet": true, "is": "h_1 + h_2 / 2"}, "remark_4": {"say": "List each part''s area and the place of its centroid, with $y$ from the bottom.", "table": {"head": ["Part", "$A$", "$y$", "$Ay$"], "rows": [["1. Web", "{A_1}", "{y_1}", "{A_1 * y_1 | mm^3}"], ["2. Flange", "{A_2}", "{y_2}", "{A_2 * y_2 | mm^3}"]]}}, "A": {"say": "The whole area", "unit": "mm^2", "symbol": "A", "is": "A_1 + A_2"}, "y_bar": {"say": "Moments of area about the bottom locate the centroid", "unit": "mm", "symbol": "\\bar{y}", "is": "(A_1 * y_1 + A_2 * y_2) / A"}, "I_x1": {"say": "The web, about the horizontal axis through its own centroid", "unit": "mm^4", "symbol": "I_{x1}", "is": "b_1 * h_1**3 / 12"}, "I_x2": {"say": "The flange, about the horizontal axis through its own centroid", "unit": "mm^4", "symbol": "I_{x2}", "is": "b_2 * h_2**3 / 12"}, "d_y1": {"say": "", "unit": "mm", "symbol": "d_{y1}", "quiet": true, "is": "y_1 - y_bar"}, "d_y2": {"say": "", "unit": "mm", "symbol": "d_{y2}", "quiet": true, "is": "y_2 - y_bar"}, "I_xx_1": {"say": "", "unit": "mm^4", "symbol": "I_{xx,1}", "quiet": true, "is": "I_x1 + A_1 * d_y1**2"}, "I_xx_2": {"say": "", "unit": "mm^4", "symbol": "I_{xx,2}", "quiet": true, "is": "I_x2 + A_2 * d_y2**2"}, "remark_13": {"say": "Apply the parallel-axis theorem, with $d_y = y - \\bar{y}$.", "table": {"head": ["Part", "$I_x$", "$d_y$", "$A d_y^2$", "$I_x + A d_y^2$"], "rows": [["1. Web", "{I_x1}", "{d_y1}", "{A_1 * d_y1**2 | mm^4}", "{I_xx_1}"], ["2. Flange", "{I_x2}", "{d_y2}", "{A_2 * d_y2**2 | mm^4}", "{I_xx_2}"]]}}, "I_xx": {"say": "Add up the last column", "unit": "mm^4", "symbol": "I_{xx}", "is": "I_xx_1 + I_xx_2"}}, "solution_figures": [{"draw": [{"section": {"pieces": [{"rect": [["0 - b_1 / 2", "0"], ["0 + b_1 / 2", "0 + h_1"]], "cut": false}, {"rect": [["0 - b_2 / 2", "h_1"], ["0 + b_2 / 2", "h_1 + h_2"]], "cut": false}], "axes": "both", "centroid": "G"}}]}], "ask": {"A": {"prompt": "the area of the section", "marks": 1}, "y_bar": {"prompt": "the height of the centroid above the bottom of the section", "marks": 2}, "I_xx": {"prompt": "the second moment of area about the horizontal axis through the centroid", "marks": 3}}, "slips": {"no-transfer": {"instead": {"I_xx": "I_x1 + I_x2"}, "hint": "Each part''s own second moment is about its own centroid. Add $Ad^2$ to move it to the section''s."}, "own-moment-left-out": {"instead": {"I_xx_2": "A_2 * d_y2**2", "I_xx_1": "A_1 * d_y1**2"}, "hint": "The parallel-axis theorem adds $Ad^2$ to the part''s own second moment; keep both."}, "third-for-twelfth": {"instead": {"I_x2": "b_2 * h_2**3 / 3", "I_x1": "b_1 * h_1**3 / 3"}, "hint": "About its own centroid a rectangle has $bh^3/12$; $bh^3/3$ is about its edge."}, "mean-of-centroids": {"instead": {"y_bar": "(y_1 + y_2) / 2"}, "hint": "The centroid is the mean of the parts'' centroids weighted by their areas."}}}');
CREATE INDEX ix_sign_in_tries_account ON sign_in_tries (account);
CREATE INDEX ix_sign_in_tries_at ON sign_in_tries (at);
CREATE INDEX ix_assignments_course_id ON assignments (course_id);
CREATE INDEX ix_attempts_person_id ON attempts (person_id);
CREATE INDEX ix_credentials_parent_id ON credentials (parent_id);
CREATE INDEX ix_credentials_person_id ON credentials (person_id);
CREATE INDEX ix_instances_drafted ON instances (attempt_id) WHERE draft IS NOT NULL;
CREATE INDEX ix_instances_fingerprint ON instances (fingerprint);
CREATE INDEX ix_instances_question_id_id ON instances (question_id, id);
CREATE INDEX ix_mark_changes_instance_id ON mark_changes (instance_id);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('attempts',2);
COMMIT;
