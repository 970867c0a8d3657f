BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0010');
CREATE TABLE "assignments" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	course_id INTEGER NOT NULL, 
	title TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	rules TEXT NOT NULL, 
	listed BOOLEAN NOT NULL, 
	released_at DATETIME, 
	run_key TEXT, 
	blueprint TEXT, 
	out_of DOUBLE, 
	set_at DATETIME, 
	draft BOOLEAN DEFAULT 0 NOT NULL, 
	group_dates TEXT DEFAULT '{}' NOT NULL, 
	access_code TEXT, 
	revision INTEGER DEFAULT '0' NOT NULL, 
	edition INTEGER DEFAULT '0' NOT NULL, category TEXT, 
	CONSTRAINT fk_assignments_course_id FOREIGN KEY(course_id) REFERENCES courses (id)
);
INSERT INTO "assignments" VALUES(1,1,'Practice','practice','{"opens":null,"due":null,"closes":null,"late_penalty":0.0,"tries":null,"counts":"best","hints":true,"time_limit":null,"shuffle":false,"release":{"marks":"at_once","feedback":"at_once","keys":"closed","solutions":"closed"},"policy":{"decimal_mark":".","missing_unit_credit":null,"wrong_sign_credit":0.0,"carried_credit":1.0,"method_marks":false}}',0,NULL,NULL,NULL,NULL,NULL,0,'{}',NULL,0,0,NULL);
INSERT INTO "assignments" VALUES(2,1,'Work','homework','{"opens":null,"due":null,"closes":null,"late_penalty":0.0,"tries":5,"counts":"best","hints":true,"time_limit":null,"shuffle":false,"release":{"marks":"at_once","feedback":"at_once","keys":"closed","solutions":"closed"},"policy":{"decimal_mark":".","missing_unit_credit":null,"wrong_sign_credit":0.0,"carried_credit":1.0,"method_marks":false}}',1,NULL,NULL,NULL,NULL,'2030-03-01 09:00:00.000000',0,'{}',NULL,0,0,NULL);
INSERT INTO "assignments" VALUES(3,1,'Quiz','quiz','{"opens":null,"due":null,"closes":null,"late_penalty":0.0,"tries":null,"counts":"last","hints":false,"time_limit":null,"shuffle":true,"release":{"marks":"closed","feedback":"closed","keys":"closed","solutions":"closed"},"policy":{"decimal_mark":".","missing_unit_credit":null,"wrong_sign_credit":0.0,"carried_credit":1.0,"method_marks":false}}',1,NULL,NULL,NULL,NULL,'2030-03-01 09:00:00.000000',0,'{}',NULL,0,0,NULL);
INSERT INTO "assignments" VALUES(4,1,'Diagrams','homework','{"opens":null,"due":null,"closes":null,"late_penalty":0.0,"tries":5,"counts":"best","hints":true,"time_limit":null,"shuffle":false,"release":{"marks":"at_once","feedback":"at_once","keys":"closed","solutions":"closed"},"policy":{"decimal_mark":".","missing_unit_credit":null,"wrong_sign_credit":0.0,"carried_credit":1.0,"method_marks":false}}',1,NULL,NULL,NULL,NULL,'2030-03-01 09:00:00.000000',0,'{}',NULL,0,0,NULL);
INSERT INTO "assignments" VALUES(5,1,'Test','paper','{"opens":null,"due":null,"closes":null,"late_penalty":0.0,"tries":null,"counts":"last","hints":false,"time_limit":null,"shuffle":false,"release":{"marks":"manual","feedback":"manual","keys":"manual","solutions":"manual"},"policy":{"decimal_mark":".","missing_unit_credit":null,"wrong_sign_credit":0.0,"carried_credit":1.0,"method_marks":false}}',1,NULL,'53605bf13146e0c8','title: Test
marks: 6
sections:
- attempt: 1
  questions: [{id: stress.principal-stresses, marks: 6}, {id: sections.built-up-1-composed, marks: 6}]
',6.0,NULL,0,'{}',NULL,1,0,NULL);
CREATE TABLE "attempts" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	assignment_id INTEGER NOT NULL, 
	person_id INTEGER NOT NULL, 
	trial BOOLEAN NOT NULL, 
	started_at DATETIME NOT NULL, 
	finished_at DATETIME, 
	keys_seen BOOLEAN NOT NULL, 
	number INTEGER DEFAULT '1' NOT NULL, 
	set_aside BOOLEAN DEFAULT 0 NOT NULL, 
	retake_id INTEGER, unswept BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT fk_attempts_person_id FOREIGN KEY(person_id) REFERENCES people (id), 
	CONSTRAINT fk_attempts_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_attempts_retake_id FOREIGN KEY(retake_id) REFERENCES retakes (id) ON DELETE CASCADE, 
	CONSTRAINT uq_attempts_assignment_id_person_id_number UNIQUE (assignment_id, person_id, number)
);
INSERT INTO "attempts" VALUES(1,2,2,0,'2030-03-01 09:00:00.000000',NULL,0,1,0,NULL,1);
INSERT INTO "attempts" VALUES(2,3,2,0,'2030-03-01 09:00:00.000000',NULL,0,1,0,NULL,1);
INSERT INTO "attempts" VALUES(3,4,2,0,'2030-03-01 09:00:00.000000',NULL,0,1,0,NULL,1);
INSERT INTO "attempts" VALUES(4,5,3,0,'2030-03-01 09:00:00.000000',NULL,0,1,0,NULL,1);
CREATE TABLE "courses" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	name TEXT NOT NULL, 
	timezone TEXT NOT NULL, 
	policy JSON NOT NULL, 
	practice BOOLEAN NOT NULL, 
	created_at DATETIME NOT NULL
, grading TEXT DEFAULT '{}' NOT NULL);
INSERT INTO "courses" VALUES(1,'Solids','Europe/London','{"decimal_mark": ".", "missing_unit_credit": null, "wrong_sign_credit": 0.0, "carried_credit": 1.0, "method_marks": false}',1,'2030-03-01 09:00:00.000000','{}');
CREATE TABLE "credentials" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	digest TEXT NOT NULL, 
	person_id INTEGER NOT NULL, 
	parent_id INTEGER, 
	label TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	expires_at DATETIME, 
	CONSTRAINT fk_credentials_person_id FOREIGN KEY(person_id) REFERENCES people (id), 
	CONSTRAINT fk_credentials_parent_id FOREIGN KEY(parent_id) REFERENCES credentials (id) ON DELETE CASCADE, 
	CONSTRAINT uq_credentials_digest UNIQUE (digest)
);
INSERT INTO "credentials" VALUES(1,'2c65503c2573089e6366e3613d18e4a4c17d083d95c6d2ddd242f19f66d77b7b',1,NULL,'first token','2030-03-01 09:00:00.000000',NULL);
INSERT INTO "credentials" VALUES(2,'b00fc925d30f34d54605340e0f348cce226fec6f39bbedb40f99a34b3d6c7fb5',2,NULL,'','2030-03-01 09:00:00.000000',NULL);
INSERT INTO "credentials" VALUES(3,'44a78dbbb4282e58a117e8be335b9d649f151edcb4f48415d032afc8556c24e1',3,NULL,'','2030-03-01 09:00:00.000000',NULL);
INSERT INTO "credentials" VALUES(4,'c229c3dba16455d80d3b67ccd4872fa2facd2d8debc2f712b16868a31f922b20',4,NULL,'','2030-03-01 09:00:00.000000',NULL);
CREATE TABLE decisions (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	course_id INTEGER NOT NULL, 
	assignment_id INTEGER, 
	student_id INTEGER, 
	by_id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	kind TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	detail JSON NOT NULL, 
	CONSTRAINT fk_decisions_course_id FOREIGN KEY(course_id) REFERENCES courses (id), 
	CONSTRAINT fk_decisions_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE SET NULL, 
	CONSTRAINT fk_decisions_student_id FOREIGN KEY(student_id) REFERENCES people (id), 
	CONSTRAINT fk_decisions_by_id FOREIGN KEY(by_id) REFERENCES people (id)
);
INSERT INTO "decisions" VALUES(1,1,5,3,1,'2030-03-01 09:00:00.000000','upload','The script was entered','{"questions": ["1", "2"]}');
CREATE TABLE decks (
	assignment_id INTEGER NOT NULL, 
	secret TEXT NOT NULL, 
	made_at DATETIME NOT NULL, 
	free_at DATETIME NOT NULL, 
	CONSTRAINT pk_decks PRIMARY KEY (assignment_id), 
	CONSTRAINT fk_decks_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE
);
INSERT INTO "decks" VALUES(2,'ad6a7ec9e44bf0317b111ee4d4dc44c2de03c3624ae4db65182b83875d9a7568','2030-03-01 09:00:00.000000','2030-03-01 09:00:00.000000');
INSERT INTO "decks" VALUES(3,'3e65746aca9ad85d1df0e108fff0609acb8bab9f43b01fbbc1ac01165027a13d','2030-03-01 09:00:00.000000','2030-03-01 09:00:00.000000');
INSERT INTO "decks" VALUES(4,'118c0980990cfdeca82f277ea84b41f8166cc6d28fb635ab10c6485834432108','2030-03-01 09:00:00.000000','2030-03-01 09:00:00.000000');
CREATE TABLE deliveries (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	destination_id INTEGER NOT NULL, 
	"key" TEXT NOT NULL, 
	assignment_id INTEGER, 
	student_id INTEGER, 
	body JSON NOT NULL, 
	version INTEGER NOT NULL, 
	state TEXT NOT NULL, 
	queued_at DATETIME NOT NULL, 
	due_at DATETIME, 
	tries INTEGER NOT NULL, 
	tried_at DATETIME, 
	error TEXT, 
	CONSTRAINT fk_deliveries_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_deliveries_destination_id FOREIGN KEY(destination_id) REFERENCES destinations (id) ON DELETE CASCADE, 
	CONSTRAINT fk_deliveries_student_id FOREIGN KEY(student_id) REFERENCES people (id) ON DELETE CASCADE, 
	CONSTRAINT uq_deliveries_destination_id_key UNIQUE (destination_id, "key")
);
CREATE TABLE destinations (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	course_id INTEGER NOT NULL, 
	channel TEXT NOT NULL, 
	failures INTEGER NOT NULL, 
	lease TEXT, 
	free_at DATETIME, 
	CONSTRAINT fk_destinations_course_id FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
CREATE TABLE earlier_templates (
	course_id INTEGER NOT NULL, 
	template TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	digest TEXT NOT NULL, 
	replaced_at DATETIME NOT NULL, 
	CONSTRAINT pk_earlier_templates PRIMARY KEY (course_id, template, number), 
	CONSTRAINT fk_earlier_templates_course_id FOREIGN KEY(course_id) REFERENCES courses (id), 
	CONSTRAINT fk_earlier_templates_digest FOREIGN KEY(digest) REFERENCES template_texts (digest)
);
CREATE TABLE excusals (
	assignment_id INTEGER NOT NULL, 
	student_id INTEGER NOT NULL, 
	reason TEXT NOT NULL, 
	CONSTRAINT pk_excusals PRIMARY KEY (assignment_id, student_id), 
	CONSTRAINT fk_excusals_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_excusals_student_id FOREIGN KEY(student_id) REFERENCES people (id)
);
CREATE TABLE "extensions" (
	assignment_id INTEGER NOT NULL, 
	student_id INTEGER NOT NULL, 
	due DATETIME, 
	extra_minutes INTEGER NOT NULL, 
	extra_tries INTEGER DEFAULT '0' NOT NULL, 
	until DATETIME, 
	retake_id INTEGER DEFAULT '0' NOT NULL, 
	CONSTRAINT pk_extensions PRIMARY KEY (assignment_id, student_id, retake_id), 
	CONSTRAINT fk_extensions_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_extensions_student_id FOREIGN KEY(student_id) REFERENCES people (id)
);
CREATE TABLE identities (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	platform_id INTEGER NOT NULL, 
	subject TEXT NOT NULL, 
	lecturer_id INTEGER, 
	CONSTRAINT fk_identities_lecturer_id FOREIGN KEY(lecturer_id) REFERENCES people (id) ON DELETE SET NULL, 
	CONSTRAINT fk_identities_platform_id FOREIGN KEY(platform_id) REFERENCES lti_platforms (id) ON DELETE CASCADE, 
	CONSTRAINT uq_identities_platform_id_subject UNIQUE (platform_id, subject)
);
CREATE TABLE identity_sessions (
	digest TEXT NOT NULL, 
	identity_id INTEGER NOT NULL, 
	salt TEXT NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_identity_sessions PRIMARY KEY (digest), 
	CONSTRAINT fk_identity_sessions_identity_id FOREIGN KEY(identity_id) REFERENCES identities (id) ON DELETE CASCADE
);
CREATE TABLE "instances" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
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
	counted BOOLEAN DEFAULT 1 NOT NULL, 
	draft_times JSON, 
	override_is_floor BOOLEAN DEFAULT 0 NOT NULL, 
	by_hand JSON, 
	revision INTEGER DEFAULT '0' NOT NULL, 
	regrade_id INTEGER, unswept BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT fk_instances_digest FOREIGN KEY(digest) REFERENCES template_texts (digest), 
	CONSTRAINT fk_instances_attempt_id FOREIGN KEY(attempt_id) REFERENCES attempts (id) ON DELETE CASCADE, 
	CONSTRAINT uq_instances_attempt_id_position UNIQUE (attempt_id, position), 
	CONSTRAINT fk_instances_question_id FOREIGN KEY(question_id) REFERENCES questions (id) ON DELETE CASCADE
);
INSERT INTO "instances" VALUES(1,1,1,1,'axial.uniform-rod','b39a55b4fb3dd816eaf3d38dbd864d20','{"seed":2715859936923998,"setting":{},"values":{"material.name":"alloy steel","material.family":"steel","material.E":205000000000.0,"material.G":80000000000.0,"material.nu":0.29,"material.rho":7850.0,"material.alpha":1.15e-05,"material.strength":650000000.0,"material.ultimate":850000000.0,"E":205000000000.0,"L":2.0,"d":0.016,"P":40000.0},"units":{"E":"GPa","L":"m","d":"mm","P":"kN"}}','5c8c636fd7bbf926702a07d626ed76d0',1,'{"sigma": {"answer": "198.9437 MPa", "tries": 1, "earned": 2.0, "score": 2.0, "first_earned": 2.0, "peaks": [[2.0, 1.0]], "values": ["198943700"]}, "epsilon": {"answer": "0.000970457", "tries": 1, "earned": 1.0, "score": 1.0, "first_earned": 1.0, "peaks": [[1.0, 1.0]], "values": ["0.000970457"]}}',1,'{"sigma": "198.9437 MPa", "epsilon": "0.000970457"}',NULL,0,0,0.0,NULL,3.0,1,NULL,0,NULL,0,NULL,1);
INSERT INTO "instances" VALUES(2,1,2,2,'beams.ss-udl-and-point-loads','30183ff7638505954906c5f666f52ca7','{"seed":2240444059954394,"setting":{},"values":{"L":9.0,"a1":3.5,"a2":7.5,"P1":20000.0,"P2":60000.0,"w":12000.0,"x1":3.5,"x2":7.5},"units":{"L":"m","a1":"m","a2":"m","P1":"kN","P2":"kN","w":"kN/m","x1":"m","x2":"m"}}','058ee912b906115385231d2b2f3c088b',1,'{"R_A": {"answer": "40.88889 kN", "tries": 1, "earned": 1.0, "score": 1.0, "first_earned": 1.0, "peaks": [[1.0, 1.0]], "values": ["40888.89"]}, "R_B": {"answer": "87.11111 kN", "tries": 1, "earned": 1.0, "score": 1.0, "first_earned": 1.0, "peaks": [[1.0, 1.0]], "values": ["87111.11"]}}',1,'{"R_A": "40.88889 kN", "R_B": "87.11111 kN"}',NULL,0,0,0.0,NULL,2.0,1,NULL,0,NULL,0,NULL,1);
INSERT INTO "instances" VALUES(3,1,3,3,'stress.principal-stresses','fec5dda206c01996d8f472918a4de88b','{"seed":536521495792205,"setting":{},"values":{"sigma_x":75000000.0,"sigma_y":-70000000.0,"tau_xy":-65000000.0},"units":{"sigma_x":"MPa","sigma_y":"MPa","tau_xy":"MPa"}}','c6e143512870f306e0b027c257c89ac7',1,'{"sigma_1": {"answer": "99.87171 MPa", "tries": 1, "earned": 2.0, "score": 2.0, "first_earned": 2.0, "peaks": [[2.0, 1.0]], "values": ["99871710"]}, "sigma_2": {"answer": "-94.87171 MPa", "tries": 1, "earned": 1.0, "score": 1.0, "first_earned": 1.0, "peaks": [[1.0, 1.0]], "values": ["-94871710"]}}',1,'{"sigma_1": "99.87171 MPa", "sigma_2": "-94.87171 MPa"}',NULL,0,0,0.0,NULL,3.0,1,NULL,0,NULL,0,NULL,1);
INSERT INTO "instances" VALUES(4,1,4,4,'sections.built-up-1-composed','a5f7628ad8f68391ee1e0ff41bd827ef','{"seed":2651693149166307,"setting":{},"values":{"b_1":0.22,"h_1":0.016,"b_2":0.02,"h_2":0.3,"b_3":0.16,"h_3":0.016,"structure":854907.0},"units":{"b_1":"mm","h_1":"mm","b_2":"mm","h_2":"mm","b_3":"mm","h_3":"mm"}}','1637d6b6b8fef35263209aede4811654',1,'{"A": {"answer": "12080 mm^2", "tries": 1, "earned": 1.0, "score": 1.0, "first_earned": 1.0, "peaks": [[1.0, 1.0]], "values": ["0.01208"]}, "y_bar": {"answer": "153.4437 mm", "tries": 1, "earned": 2.0, "score": 2.0, "first_earned": 2.0, "peaks": [[2.0, 1.0]], "values": ["0.1534437"]}}',1,'{"A": "12080 mm^2", "y_bar": "153.4437 mm"}',NULL,0,0,0.0,NULL,3.0,1,NULL,0,NULL,0,NULL,1);
INSERT INTO "instances" VALUES(5,1,5,5,'deflection.simple-udl-formula','1da13c20ca5e13a7b1eac54fd1c013de','{"seed":5452822959722685,"setting":{}}','5456ffc4297dd0beaf5474ab4441d315',1,'{"theta": {"answer": "w * L**3 / (24 * E * I)", "tries": 1, "earned": 5.0, "score": 5.0, "first_earned": 5.0, "peaks": [[5.0, 1.0]], "values": ["w\u00b7L\u00b3/(24\u00b7E\u00b7I)"]}, "y_max": {"answer": "5 * w * L**4 / (384 * E * I)", "tries": 1, "earned": 5.0, "score": 5.0, "first_earned": 5.0, "peaks": [[5.0, 1.0]], "values": ["5\u00b7w\u00b7L\u2074/(384\u00b7E\u00b7I)"]}}',1,'{"theta": "w * L**3 / (24 * E * I)", "y_max": "5 * w * L**4 / (384 * E * I)"}',NULL,0,0,0.0,NULL,10.0,1,NULL,0,NULL,0,NULL,1);
INSERT INTO "instances" VALUES(6,1,6,6,'axial.hookes-law-concept','f80bac7f0212c7a832f2e706c5e7f4a3','{"seed":6233781752466436,"setting":{},"form":"one-true","options":[{"say":"While the law holds, doubling the stress in a bar doubles its Young''s modulus.","holds":false,"why":"The modulus is a constant of the material; it is the strain that doubles."},{"say":"Any material that springs back fully when unloaded obeys the law.","holds":false,"why":"Rubber springs back, yet its stress-strain curve is not straight."},{"say":"Stress is proportional to strain only up to the limit of proportionality.","holds":true,"why":"That limit is where the curve stops being straight."},{"say":"The law describes direct stress and has no counterpart for shear.","holds":false,"why":"In shear it reads $\\tau = G\\gamma$."}]}','80d5163c6319b3b10c9dac9469dce9c2',1,'{"choice": {"answer": "C", "tries": 1, "earned": 2.0, "score": 2.0, "first_earned": 2.0, "peaks": [[2.0, 1.0]], "values": ["C"]}}',1,'{"choice": "C"}',NULL,0,0,0.0,NULL,2.0,1,NULL,0,NULL,0,NULL,1);
INSERT INTO "instances" VALUES(7,2,7,1,'beams.ss-udl-and-point-loads','30183ff7638505954906c5f666f52ca7','{"seed":6546421881788521,"setting":{"units":"us"},"values":{"L":9.143999999999998,"a1":1.8287999999999998,"a2":4.267199999999999,"P1":13344.664845781499,"P2":57826.88099838649,"w":16053.293230927005,"x1":1.8287999999999998,"x2":4.267199999999999},"units":{"L":"m","a1":"m","a2":"m","P1":"kN","P2":"kN","w":"kN/m","x1":"m","x2":"m"}}','9c7a54b96057dfffb4bb0fa8435ae83c',1,'{"R_A": {"answer": "15.2 kip", "tries": 1, "earned": 1.0, "score": 1.0, "first_earned": 1.0, "peaks": [[1.0, 1.0]], "values": ["67612.96855"]}, "R_B": {"answer": "9.6 kip", "tries": 1, "earned": 1.0, "score": 1.0, "first_earned": 1.0, "peaks": [[1.0, 1.0]], "values": ["42702.92751"]}}',1,'{"R_A": "15.2 kip", "R_B": "9.6 kip"}',NULL,0,0,0.0,NULL,2.0,1,NULL,0,NULL,0,NULL,1);
INSERT INTO "instances" VALUES(8,3,8,1,'beams.ss-udl-and-point-loads','30183ff7638505954906c5f666f52ca7','{"seed":6781011082870260,"setting":{"parts":["shear_diagram","moment_diagram"],"diagrams":true},"values":{"L":10.0,"a1":2.5,"a2":6.0,"P1":40000.0,"P2":55000.0,"w":16000.0,"x1":2.5,"x2":10.0},"units":{"L":"m","a1":"m","a2":"m","P1":"kN","P2":"kN","w":"kN/m","x1":"m","x2":"m"}}','014b6d302f92feadf1da549f7fd841d8',1,'{"shear_diagram": {"answer": "97 level 97; 57 line 1; -54 line -118", "tries": 1, "earned": 3.0, "score": 3.0, "first_earned": 3.0, "peaks": [[3.0, 1.0]], "values": ["AtoC:levelat97kN;CtoD:slopinglinefrom57to1kN;DtoB:slopinglinefrom\u221254to\u2212118kN"]}, "moment_diagram": {"answer": "0 line 242.5; 242.5 arch 344; 344 arch 0", "tries": 1, "earned": 4.0, "score": 4.0, "first_earned": 4.0, "peaks": [[4.0, 1.0]], "values": ["AtoC:slopinglinefrom0to242.5kN\u00b7m;CtoD:curve\u2229from242.5to344kN\u00b7m;DtoB:curve\u2229from344to0kN\u00b7m"]}}',1,'{"shear_diagram": "97 level 97; 57 line 1; -54 line -118", "moment_diagram": "0 line 242.5; 242.5 arch 344; 344 arch 0"}',NULL,0,0,0.0,NULL,7.0,1,NULL,0,NULL,0,NULL,1);
INSERT INTO "instances" VALUES(9,4,9,1,'stress.principal-stresses','fec5dda206c01996d8f472918a4de88b','{"seed":1050404823,"setting":{"marks":{"sigma_1":2.436,"sigma_2":0.478,"theta_p":2.0,"tau_max":0.478},"total":6.0},"values":{"sigma_x":140000000.0,"sigma_y":55000000.0,"tau_xy":-30000000.0},"units":{"sigma_x":"MPa","sigma_y":"MPa","tau_xy":"MPa"}}','3f9064682e92a9e7f6eb1a19cb74c935',1,'{"sigma_1": {"answer": "149.5216 MPa", "tries": 1, "earned": 2.5, "score": 2.5}}',1,NULL,NULL,0,0,0.0,NULL,2.5,1,NULL,0,NULL,1,NULL,1);
INSERT INTO "instances" VALUES(10,4,10,2,'sections.built-up-1-composed','67a2db0332996f33ea9c0f2da391dd20','{"seed":281659270,"setting":{"total":6.0},"values":{"b_1":0.24,"h_1":0.03,"b_2":0.012,"h_2":0.28,"structure":403496.0},"units":{"b_1":"mm","h_1":"mm","b_2":"mm","h_2":"mm"}}','8afdf27d623e0909d6da5526300c5c4d',1,'{"A": {"answer": "10560 mm^2", "tries": 1, "earned": 1.0, "score": 1.0}}',1,NULL,NULL,0,0,0.0,NULL,1.0,0,NULL,0,NULL,1,NULL,1);
CREATE TABLE job_pieces (
	job_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	size INTEGER NOT NULL, 
	content BLOB NOT NULL, 
	CONSTRAINT pk_job_pieces PRIMARY KEY (job_id, name, number), 
	CONSTRAINT fk_job_pieces_job_id FOREIGN KEY(job_id) REFERENCES jobs (id)
);
CREATE TABLE jobs (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	course_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	title TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	state TEXT NOT NULL, 
	place INTEGER, 
	lease TEXT, 
	seen_at DATETIME, 
	tries INTEGER NOT NULL, 
	done INTEGER NOT NULL, 
	stored_bytes INTEGER NOT NULL, 
	error TEXT, 
	run_key TEXT, 
	task JSON NOT NULL, 
	result JSON, 
	CONSTRAINT fk_jobs_course_id FOREIGN KEY(course_id) REFERENCES courses (id), 
	CONSTRAINT uq_jobs_place UNIQUE (place)
);
CREATE TABLE lti_contexts (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	platform_id INTEGER NOT NULL, 
	deployment TEXT NOT NULL, 
	ref TEXT NOT NULL, 
	course_id INTEGER NOT NULL, 
	destination_id INTEGER NOT NULL, 
	title TEXT NOT NULL, 
	family TEXT NOT NULL, 
	columns_url TEXT, 
	roster_url TEXT, 
	roster_at DATETIME, 
	CONSTRAINT fk_lti_contexts_course_id FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE, 
	CONSTRAINT fk_lti_contexts_destination_id FOREIGN KEY(destination_id) REFERENCES destinations (id) ON DELETE CASCADE, 
	CONSTRAINT fk_lti_contexts_platform_id FOREIGN KEY(platform_id) REFERENCES lti_platforms (id) ON DELETE CASCADE, 
	CONSTRAINT uq_lti_contexts_course_id UNIQUE (course_id), 
	CONSTRAINT uq_lti_contexts_destination_id UNIQUE (destination_id), 
	CONSTRAINT uq_lti_contexts_platform_id_deployment_ref UNIQUE (platform_id, deployment, ref)
);
CREATE TABLE lti_invitations (
	digest TEXT NOT NULL, 
	origins JSON NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_lti_invitations PRIMARY KEY (digest)
);
CREATE TABLE lti_keys (
	id INTEGER NOT NULL, 
	private_pem TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_lti_keys PRIMARY KEY (id)
);
CREATE TABLE lti_launches (
	state TEXT NOT NULL, 
	platform_id INTEGER NOT NULL, 
	nonce TEXT, 
	browser TEXT NOT NULL, 
	ticket TEXT, 
	framed BOOLEAN NOT NULL, 
	claims JSON, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_lti_launches PRIMARY KEY (state), 
	CONSTRAINT fk_lti_launches_platform_id FOREIGN KEY(platform_id) REFERENCES lti_platforms (id) ON DELETE CASCADE, 
	CONSTRAINT uq_lti_launches_ticket UNIQUE (ticket)
);
CREATE TABLE lti_members (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	context_id INTEGER NOT NULL, 
	identity_id INTEGER NOT NULL, 
	role TEXT NOT NULL, 
	person_id INTEGER, 
	doubt TEXT, 
	active BOOLEAN NOT NULL, 
	name TEXT NOT NULL, 
	email TEXT NOT NULL, 
	number TEXT NOT NULL, 
	CONSTRAINT fk_lti_members_context_id FOREIGN KEY(context_id) REFERENCES lti_contexts (id) ON DELETE CASCADE, 
	CONSTRAINT fk_lti_members_identity_id FOREIGN KEY(identity_id) REFERENCES identities (id) ON DELETE CASCADE, 
	CONSTRAINT fk_lti_members_person_id FOREIGN KEY(person_id) REFERENCES people (id) ON DELETE CASCADE, 
	CONSTRAINT uq_lti_members_context_id_identity_id_role UNIQUE (context_id, identity_id, role)
);
CREATE TABLE lti_placements (
	assignment_id INTEGER NOT NULL, 
	context_id INTEGER NOT NULL, 
	stands_for JSON NOT NULL, 
	columns JSON NOT NULL, 
	searched BOOLEAN NOT NULL, 
	CONSTRAINT pk_lti_placements PRIMARY KEY (assignment_id), 
	CONSTRAINT fk_lti_placements_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_lti_placements_context_id FOREIGN KEY(context_id) REFERENCES lti_contexts (id) ON DELETE CASCADE
);
CREATE TABLE lti_platforms (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	issuer TEXT NOT NULL, 
	client_id TEXT NOT NULL, 
	deployments JSON NOT NULL, 
	origins JSON NOT NULL, 
	login_url TEXT NOT NULL, 
	keys_url TEXT NOT NULL, 
	token_url TEXT NOT NULL, 
	token_audience TEXT NOT NULL, 
	CONSTRAINT uq_lti_platforms_issuer_client_id UNIQUE (issuer, client_id)
);
CREATE TABLE mark_changes (
	id INTEGER NOT NULL, 
	instance_id INTEGER NOT NULL, 
	by_id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	kind TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	"before" DOUBLE NOT NULL, 
	"after" DOUBLE NOT NULL, 
	replaced JSON, decision_id INTEGER, 
	CONSTRAINT pk_mark_changes PRIMARY KEY (id), 
	CONSTRAINT fk_mark_changes_by_id FOREIGN KEY(by_id) REFERENCES people (id), 
	CONSTRAINT fk_mark_changes_instance_id FOREIGN KEY(instance_id) REFERENCES instances (id) ON DELETE CASCADE
);
CREATE TABLE mark_queries (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	instance_id INTEGER NOT NULL, 
	course_id INTEGER NOT NULL, 
	part TEXT NOT NULL, 
	text TEXT NOT NULL, 
	asked_at DATETIME NOT NULL, 
	reply TEXT, 
	answered_at DATETIME, 
	accepted JSON, 
	CONSTRAINT fk_mark_queries_instance_id FOREIGN KEY(instance_id) REFERENCES instances (id) ON DELETE CASCADE, 
	CONSTRAINT fk_mark_queries_course_id FOREIGN KEY(course_id) REFERENCES courses (id)
);
CREATE TABLE own_templates (
	course_id INTEGER NOT NULL, 
	template TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	CONSTRAINT pk_own_templates PRIMARY KEY (course_id, template), 
	CONSTRAINT fk_own_templates_course_id FOREIGN KEY(course_id) REFERENCES courses (id), 
	CONSTRAINT fk_own_templates_digest FOREIGN KEY(digest) REFERENCES template_texts (digest)
);
CREATE TABLE "people" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	role TEXT NOT NULL, 
	name TEXT NOT NULL, 
	course_id INTEGER, 
	ref TEXT, 
	details JSON NOT NULL, 
	login TEXT, 
	password_hash TEXT, 
	active BOOLEAN NOT NULL, 
	extra_time DOUBLE NOT NULL, 
	CONSTRAINT uq_people_course_id_role_ref UNIQUE (course_id, role, ref), 
	CONSTRAINT uq_people_login UNIQUE (login), 
	CONSTRAINT fk_people_course_id FOREIGN KEY(course_id) REFERENCES courses (id)
);
INSERT INTO "people" VALUES(1,'lecturer','Lecturer',NULL,NULL,'{}',NULL,NULL,1,0.0);
INSERT INTO "people" VALUES(2,'student','Student 001',1,'001','{}',NULL,NULL,1,0.0);
INSERT INTO "people" VALUES(3,'student','Student 002',1,'002','{}',NULL,NULL,1,0.0);
INSERT INTO "people" VALUES(4,'student','Student 003',1,'003','{}',NULL,NULL,1,0.0);
CREATE TABLE "questions" (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	assignment_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	title TEXT NOT NULL, 
	templates JSON NOT NULL, 
	setting JSON NOT NULL, 
	marks DOUBLE NOT NULL, 
	label TEXT, 
	ruling TEXT, 
	ruled_template TEXT, 
	correction JSON, 
	CONSTRAINT uq_questions_assignment_id_number UNIQUE (assignment_id, number), 
	CONSTRAINT fk_questions_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE
);
INSERT INTO "questions" VALUES(1,2,1,'Round rod under an axial pull','{"axial.uniform-rod": "b39a55b4fb3dd816eaf3d38dbd864d20"}','{}',5.0,NULL,NULL,NULL,NULL);
INSERT INTO "questions" VALUES(2,2,2,'Simply supported beam with point loads and a uniform load','{"beams.ss-udl-and-point-loads": "30183ff7638505954906c5f666f52ca7"}','{}',10.0,NULL,NULL,NULL,NULL);
INSERT INTO "questions" VALUES(3,2,3,'Principal stresses, their planes and the greatest shear','{"stress.principal-stresses": "fec5dda206c01996d8f472918a4de88b"}','{}',7.0,NULL,NULL,NULL,NULL);
INSERT INTO "questions" VALUES(4,2,4,'Centroid and second moment of a plated section','{"sections.built-up-1-composed": "c21615e470da7cbfee027b27853609bb"}','{}',6.0,NULL,NULL,NULL,NULL);
INSERT INTO "questions" VALUES(5,2,5,'Deflection of a simply supported beam with a uniform load','{"deflection.simple-udl-formula": "1da13c20ca5e13a7b1eac54fd1c013de"}','{}',10.0,NULL,NULL,NULL,NULL);
INSERT INTO "questions" VALUES(6,2,6,'Hooke''s law','{"axial.hookes-law-concept": "f80bac7f0212c7a832f2e706c5e7f4a3"}','{}',2.0,NULL,NULL,NULL,NULL);
INSERT INTO "questions" VALUES(7,3,1,'Simply supported beam with point loads and a uniform load','{"beams.ss-udl-and-point-loads": "30183ff7638505954906c5f666f52ca7"}','{"units": "us"}',10.0,NULL,NULL,NULL,NULL);
INSERT INTO "questions" VALUES(8,4,1,'Simply supported beam with point loads and a uniform load','{"beams.ss-udl-and-point-loads": "30183ff7638505954906c5f666f52ca7"}','{"parts": ["shear_diagram", "moment_diagram"], "diagrams": true}',7.0,NULL,NULL,NULL,NULL);
INSERT INTO "questions" VALUES(9,5,1,'Principal stresses, their planes and the greatest shear','{"stress.principal-stresses": "fec5dda206c01996d8f472918a4de88b"}','{"marks": {"sigma_1": 2.436, "sigma_2": 0.478, "theta_p": 2.0, "tau_max": 0.478}, "total": 6.0}',6.0,'1',NULL,NULL,NULL);
INSERT INTO "questions" VALUES(10,5,2,'Centroid and second moment of a plated section','{"sections.built-up-1-composed": "67a2db0332996f33ea9c0f2da391dd20"}','{"total": 6.0}',6.0,'2',NULL,NULL,NULL);
CREATE TABLE ready_problems (
	question_id INTEGER NOT NULL, 
	person_id INTEGER NOT NULL, 
	assignment_id INTEGER NOT NULL, 
	edition INTEGER NOT NULL, 
	style TEXT NOT NULL, 
	template TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	fingerprint TEXT NOT NULL, 
	unshared BOOLEAN NOT NULL, 
	record TEXT NOT NULL, 
	text TEXT, 
	rendered BLOB, 
	CONSTRAINT pk_ready_problems PRIMARY KEY (question_id, person_id), 
	CONSTRAINT fk_ready_problems_question_id FOREIGN KEY(question_id) REFERENCES questions (id) ON DELETE CASCADE, 
	CONSTRAINT fk_ready_problems_person_id FOREIGN KEY(person_id) REFERENCES people (id) ON DELETE CASCADE, 
	CONSTRAINT fk_ready_problems_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE
);
CREATE TABLE retakes (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	assignment_id INTEGER NOT NULL, 
	student_id INTEGER NOT NULL, 
	due DATETIME NOT NULL, 
	counts TEXT NOT NULL, 
	CONSTRAINT fk_retakes_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_retakes_student_id FOREIGN KEY(student_id) REFERENCES people (id)
);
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
	submitted_at DATETIME NOT NULL, saved_at JSON, 
	CONSTRAINT pk_submissions PRIMARY KEY (id), 
	CONSTRAINT fk_submissions_instance_id FOREIGN KEY(instance_id) REFERENCES instances (id) ON DELETE CASCADE, 
	CONSTRAINT uq_submissions_instance_id_number UNIQUE (instance_id, number), 
	CONSTRAINT uq_submissions_instance_id_request_key UNIQUE (instance_id, request_key)
);
INSERT INTO "submissions" VALUES(1,1,1,NULL,'{"sigma": "198.9437 MPa", "epsilon": "0.000970457"}','{"parts": {"sigma": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "198.9437 MPa", "score": 2.0, "max_score": 2.0, "slip": null}, "epsilon": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "9.70457\u00d710\u207b\u2074", "score": 1.0, "max_score": 1.0, "slip": null}, "delta": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.0, "slip": null}}, "tried": ["sigma", "epsilon"], "changed": {"sigma": "198943700", "epsilon": "0.000970457"}, "unreadable": {}, "penalty": 0.0, "at_once": true}','2030-03-01 09:00:00.000000',NULL);
INSERT INTO "submissions" VALUES(2,2,1,NULL,'{"R_A": "40.88889 kN", "R_B": "87.11111 kN"}','{"parts": {"R_A": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "40.88889 kN", "score": 1.0, "max_score": 1.0, "slip": null}, "R_B": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "87.11111 kN", "score": 1.0, "max_score": 1.0, "slip": null}, "V_1": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 1.0, "slip": null}, "M_1": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 1.5, "slip": null}, "M_2": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 1.5, "slip": null}, "x_max": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.0, "slip": null}, "M_max": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.0, "slip": null}}, "tried": ["R_A", "R_B"], "changed": {"R_A": "40888.89", "R_B": "87111.11"}, "unreadable": {}, "penalty": 0.0, "at_once": true}','2030-03-01 09:00:00.000000',NULL);
INSERT INTO "submissions" VALUES(3,3,1,NULL,'{"sigma_1": "99.87171 MPa", "sigma_2": "-94.87171 MPa"}','{"parts": {"sigma_1": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "99.87171 MPa", "score": 2.0, "max_score": 2.0, "slip": null}, "sigma_2": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "\u221294.87171 MPa", "score": 1.0, "max_score": 1, "slip": null}, "theta_p": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.0, "slip": null}, "tau_max": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.0, "slip": null}}, "tried": ["sigma_1", "sigma_2"], "changed": {"sigma_1": "99871710", "sigma_2": "-94871710"}, "unreadable": {}, "penalty": 0.0, "at_once": true}','2030-03-01 09:00:00.000000',NULL);
INSERT INTO "submissions" VALUES(4,4,1,NULL,'{"A": "12080 mm^2", "y_bar": "153.4437 mm"}','{"parts": {"A": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "12080 mm\u00b2", "score": 1.0, "max_score": 1.0, "slip": null}, "y_bar": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "153.4437 mm", "score": 2.0, "max_score": 2.0, "slip": null}, "I_xx": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 3.0, "slip": null}}, "tried": ["A", "y_bar"], "changed": {"A": "0.01208", "y_bar": "0.1534437"}, "unreadable": {}, "penalty": 0.0, "at_once": true}','2030-03-01 09:00:00.000000',NULL);
INSERT INTO "submissions" VALUES(5,5,1,NULL,'{"theta": "w * L**3 / (24 * E * I)", "y_max": "5 * w * L**4 / (384 * E * I)"}','{"parts": {"theta": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "w\u00b7L\u00b3/(24\u00b7E\u00b7I)", "score": 5.0, "max_score": 5.0, "slip": null}, "y_max": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "5\u00b7w\u00b7L\u2074/(384\u00b7E\u00b7I)", "score": 5.0, "max_score": 5.0, "slip": null}}, "tried": ["theta", "y_max"], "changed": {"theta": "w\u00b7L\u00b3/(24\u00b7E\u00b7I)", "y_max": "5\u00b7w\u00b7L\u2074/(384\u00b7E\u00b7I)"}, "unreadable": {}, "penalty": 0.0, "at_once": true}','2030-03-01 09:00:00.000000',NULL);
INSERT INTO "submissions" VALUES(6,6,1,NULL,'{"choice": "C"}','{"parts": {"choice": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "C", "score": 2.0, "max_score": 2.0, "slip": null}}, "tried": ["choice"], "changed": {"choice": "C"}, "unreadable": {}, "penalty": 0.0, "at_once": true}','2030-03-01 09:00:00.000000',NULL);
INSERT INTO "submissions" VALUES(7,7,1,NULL,'{"R_A": "15.2 kip", "R_B": "9.6 kip"}','{"parts": {"R_A": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "15.2 kip", "score": 1.0, "max_score": 1.0, "slip": null}, "R_B": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "9.6 kip", "score": 1.0, "max_score": 1.0, "slip": null}, "V_1": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 1.0, "slip": null}, "M_1": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 1.5, "slip": null}, "M_2": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 1.5, "slip": null}, "x_max": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.0, "slip": null}, "M_max": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.0, "slip": null}}, "tried": ["R_A", "R_B"], "changed": {"R_A": "67612.96855", "R_B": "42702.92751"}, "unreadable": {}, "penalty": 0.0, "at_once": false}','2030-03-01 09:00:00.000000',NULL);
INSERT INTO "submissions" VALUES(8,8,1,NULL,'{"shear_diagram": "97 level 97; 57 line 1; -54 line -118", "moment_diagram": "0 line 242.5; 242.5 arch 344; 344 arch 0"}','{"parts": {"shear_diagram": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "A to C: level at 97 kN; C to D: sloping line from 57 to 1 kN; D to B: sloping line from \u221254 to \u2212118 kN", "score": 3.0, "max_score": 3.0, "slip": null}, "moment_diagram": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "A to C: sloping line from 0 to 242.5 kN\u00b7m; C to D: curve \u2229 from 242.5 to 344 kN\u00b7m; D to B: curve \u2229 from 344 to 0 kN\u00b7m", "score": 4.0, "max_score": 4.0, "slip": null}}, "tried": ["shear_diagram", "moment_diagram"], "changed": {"shear_diagram": "AtoC:levelat97kN;CtoD:slopinglinefrom57to1kN;DtoB:slopinglinefrom\u221254to\u2212118kN", "moment_diagram": "AtoC:slopinglinefrom0to242.5kN\u00b7m;CtoD:curve\u2229from242.5to344kN\u00b7m;DtoB:curve\u2229from344to0kN\u00b7m"}, "unreadable": {}, "penalty": 0.0, "at_once": true}','2030-03-01 09:00:00.000000',NULL);
INSERT INTO "submissions" VALUES(9,9,1,NULL,'{"sigma_1": "149.5216 MPa"}','{"parts": {"sigma_1": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "149.5216 MPa", "score": 2.5, "max_score": 2.5, "slip": null}, "sigma_2": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 0.5, "slip": null}, "theta_p": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.5, "slip": null}, "tau_max": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 0.5, "slip": null}}, "tried": ["sigma_1"], "unreadable": {}, "penalty": 0.0, "by_hand": {}}','2030-03-01 09:00:00.000000',NULL);
INSERT INTO "submissions" VALUES(10,10,1,NULL,'{"A": "10560 mm^2"}','{"parts": {"A": {"status": "correct", "reason": "correct", "feedback": "Correct.", "read_as": "10560 mm\u00b2", "score": 1.0, "max_score": 1.0, "slip": null}, "y_bar": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 2.0, "slip": null}, "I_xx": {"status": "blank", "reason": "blank", "feedback": "No answer was given.", "read_as": "", "score": 0.0, "max_score": 3.0, "slip": null}}, "tried": ["A"], "unreadable": {}, "penalty": 0.0, "by_hand": {}}','2030-03-01 09:00:00.000000',NULL);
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
INSERT INTO "template_texts" VALUES('f80bac7f0212c7a832f2e706c5e7f4a3','id: axial.hookes-law-concept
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
    why: That limit is where the curve stops being straight.
    group: a
  - say: The slope of the straight part of the tensile stress-strain curve is Young''s modulus.
    why: The slope is stress over strain, which is $E$.
    group: b
  - say: For steel, the law holds in compression as well as in tension.
    why: Steel has the same modulus for both.
    group: c
  - say: While the law holds, doubling the load on a bar doubles its extension.
    why: The extension $PL/(AE)$ is proportional to the load.
    group: d
  - say: The constant in the law has the unit of stress, since strain has no unit.
    why: $E$ is a stress divided by a pure number.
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
INSERT INTO "template_texts" VALUES('b39a55b4fb3dd816eaf3d38dbd864d20','id: axial.uniform-rod
title: Round rod under an axial pull
level: 1
minutes: 6
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  L: {range: [0.5, 3], step: 0.25, unit: m}
  d: {choose: [12, 16, 20, 22, 25, 28, 32], unit: mm}
  P: {range: [10, 80], step: 2, unit: kN}
require: 20 MPa < sigma < min(0.7 * material.strength, 250 MPa)
statement: >
  A solid round {material.name} rod of diameter {d} and length {L} carries an axial pull of {P}. Take {E=}.
figure:
  bar: {segments: {length: L, diameter: d}, pull: P}
steps:
  free_body:
    say: >-
      Cut the rod anywhere. The axial force $N$ on the cut balances the pull $P$
    figure:
      bar:
        segments: {length: 1}
        pull: P
        cuts: [{at: 0.4, force: $N$}]
  A: {say: The pull is carried by the round cross-section, is: pi * d**2 / 4, unit: mm^2}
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
INSERT INTO "template_texts" VALUES('30183ff7638505954906c5f666f52ca7','id: beams.ss-udl-and-point-loads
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
require:
  - abs(V_1) > 1 kN and abs(V(a2)) > 1 kN
  # A peak between the loads must stand clear, or the moment under a load would pass for it.
  - x_max == a1 or x_max == a2 or M_max > 1.02 * max(M_1, M_2)
statement: >
  A light beam AB is simply supported at its ends over a span of {L=}. It carries {list}{if P1 != 0}a point load {P1=}
  at {a1=} from A{end}{and}{if P2 != 0}a point load {P2=} at {a2=} from A{end}{and} {if w != 0}a uniform load of {w=}
  {if x2 - x1 == L}over the whole span{elif x1 == 0}over the first {x2=} from A{else}between {x1=} and {x2=} from
  A{end}{end}{end}. All the loads act downward.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: [{udl: w, from: x1, to: x2}, {point: [P1, "{P1=}"], at: a1}, {point: [P2, "{P2=}"], at: a2}]
steps:
  W:
    when: w != 0
    say: >
      The uniform load runs from $x_1$ to $x_2$, measured from A. The uniform load is equivalent to one force at its
      middle
    is: w * (x2 - x1)
    unit: kN
  x_W: {when: w != 0, say: The distance from A to the middle of the uniform load, is: (x1 + x2) / 2, unit: m}
  R_B:
    say: Draw the beam as a free body. Take moments about A, so that the reaction there drops out
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_B * L = P1 * a1 + P2 * a2 + W * x_W
    is: (P1 * a1 + P2 * a2 + W * x_W) / L
    unit: kN
  R_A: {say: The upward and downward forces on the beam balance, is: P1 + P2 + W - R_B, unit: kN}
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
  V_1:
    say: The shear force just right of $P_1$ is the sum of the forces to its left, upward positive
    is: V(a1)
    also: P2 + w * (x2 - a1) - R_B
    unit: kN
  M_1:
    say: The bending moment under $P_1$ is the moment of the forces to its left
    figure: {beam: {<<: *beam, reactions: names, cut: {at: a1, moment: $M_1$}}}
    is: M(a1)
    also: R_B * (L - a1) - P2 * (a2 - a1) - w * (x2 - a1)**2 / 2
    unit: kN*m
  M_2:
    say: For the moment under $P_2$, measure the lever arm of each force to its left from that load
    is: M(a2)
    also: [R_B * (L - a2) - w * mac(x2 - a2)**2 / 2, M_1 + V_1 * (a2 - a1) - w * (a2 - a1)**2 / 2]
    unit: kN*m
  x_max:
    also: a1 + V_1 / w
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
  M_max:
    cases:
      - {when: x_max == a1, say: So the greatest moment is the one under $P_1$, is: M_1}
      - {when: x_max == a2, say: So the greatest moment is the one under $P_2$, is: M_2}
      - say: Take moments, about the section where the shear force changes sign, of the forces to its left
        is: M(x_max)
    also:
      - M(x_max)
      - R_B * (L - x_max) - P2 * mac(a2 - x_max) - w * mac(x2 - x_max)**2 / 2
      - M_1 + V_1 * (x_max - a1) / 2
      - M_2
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  R_A: {prompt: the reaction at A, marks: 1, positive: up}
  R_B: {prompt: the reaction at B, marks: 1, positive: up}
  V_1:
    prompt: the shear force just right of $P_1$
    marks: 1
    convention: positive when the net force to the left of the section is upward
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
    instead: {x_W: (x2 - x1) / 2}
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
INSERT INTO "template_texts" VALUES('c21615e470da7cbfee027b27853609bb','id: sections.built-up-1-composed
title: Centroid and second moment of a plated section
level: 1
minutes: 10
us_edition: true
compose: {family: built-up}
');
INSERT INTO "template_texts" VALUES('fec5dda206c01996d8f472918a4de88b','id: stress.principal-stresses
title: Principal stresses, their planes and the greatest shear
level: 2
minutes: 15
draw:
  sigma_x: {range: [20, 160], step: 5, unit: MPa, signed: true}
  sigma_y: {range: [10, 120], step: 5, unit: MPa, signed: true, absent: 0.1}
  tau_xy: {range: [15, 80], step: 5, unit: MPa, signed: true}
require: ["min(abs(sigma_1), abs(sigma_2)) > 5 MPa", sigma_x != sigma_y, abs(theta_p) > 6 deg]
statement: >
  At a point in a loaded plate the material is in plane stress. The element shown carries
  {list}{if sigma_x != 0}a {if sigma_x > 0}tensile{else}compressive{end} stress of {abs(sigma_x)} along $x${end}{and}
  {if sigma_y != 0}a {if sigma_y > 0}tensile{else}compressive{end} stress of {abs(sigma_y)} along $y${end}{and}
  {if tau_xy != 0}a shear stress of {abs(tau_xy)}, which acts {if tau_xy > 0}upward{else}downward{end}
  on its right face{end}{end}.
figure:
  element: {sx: sigma_x, sy: sigma_y, txy: tau_xy}
steps:
  signs: {say: "Tension is positive, and so is shear that acts upward on the right face"}
  C:
    say: The points X and Y of the two faces are the ends of a diameter of Mohr''s circle, so its centre is at their mean
    is: (sigma_x + sigma_y) / 2
    unit: MPa
  R:
    say: Half the difference of the normal stresses, and the shear, are the sides of a right triangle on the radius
    is: sqrt(((sigma_x - sigma_y) / 2)**2 + tau_xy**2)
    unit: MPa
  sigma_1: {say: Principal planes have no shear and so lie where the circle cuts the axis, is: C + R, unit: MPa}
  sigma_2:
    say: The smaller principal stress is at the other end of that diameter
    is: C - R
    also: [2 * C - sigma_1]
    unit: MPa
  beta:
    say: The shear vanishes on a principal plane, which fixes the tangent of twice its angle; one root is $\beta$
    show: ''\tan 2\theta_p = \frac{2\tau_{xy}}{\sigma_x - \sigma_y}''
    is: atan(2 * tau_xy / (sigma_x - sigma_y)) if sigma_x != sigma_y else sign(tau_xy) * 90 deg
    unit: deg
  theta_p:
    cases:
      - when: sigma_x > sigma_y
        say: >
          The greater principal stress lies nearer to the
          {if max(sigma_x, sigma_y) > 0}more tensile{else}less compressed{end} axis, which here is $x$
        is: beta / 2
      - when: sigma_x < sigma_y
        say: >
          The greater principal stress lies nearer to the
          {if max(sigma_x, sigma_y) > 0}more tensile{else}less compressed{end} axis, which here is $y$
        is: beta / 2 + 90 deg if tau_xy >= 0 else beta / 2 - 90 deg
      - say: With equal normal stresses the principal directions are the diagonals
        is: beta / 2
    also: [atan((sigma_1 - sigma_x) / tau_xy)]
    unit: deg
  tau_max:
    say: The greatest in-plane shear is at the top of the circle, on planes that bisect the principal planes
    is: (sigma_1 - sigma_2) / 2
    also: [sigma_1 - C]
    unit: MPa
solution_figures:
  - caption: Clockwise shear is plotted upward, so X is at $(\sigma_x, -\tau_{xy})$
    mohr: {sx: sigma_x, sy: sigma_y, txy: tau_xy, principal: true}
  - caption: The element turned on to its principal planes
    element: {sx: sigma_1, sy: sigma_2, rotate: theta_p}
ask:
  sigma_1: {prompt: the algebraically greater in-plane principal stress, marks: 2, positive: tension}
  sigma_2: {prompt: the algebraically smaller in-plane principal stress, positive: tension}
  theta_p:
    prompt: the angle from the $x$ axis to the direction of the greater principal stress, between −90° and 90°
    marks: 2
    positive: anticlockwise
    modulo: 180 deg
  tau_max: {prompt: the greatest in-plane shear stress, marks: 2, magnitude: true}
slips:
  difference-not-halved:
    instead: {R: sqrt((sigma_x - sigma_y)**2 + tau_xy**2)}
    hint: The horizontal side of the triangle in Mohr''s circle is half the difference of the normal stresses.
  double-angle:
    instead: {theta_p: 2 * theta_p}
    hint: Angles on Mohr''s circle are twice those on the element.
  other-principal-direction:
    when: sigma_x < sigma_y
    instead: {theta_p: atan(2 * tau_xy / (sigma_x - sigma_y)) / 2}
    hint: The equation for the angle has two roots. Take the one nearer to the axis of the algebraically greater stress.
examples:
  - given: {sigma_x: 85 MN/m^2, sigma_y: 25 MN/m^2, tau_xy: 60 MN/m^2}
    expect: {sigma_1: 122.08 MPa, sigma_2: -12.082 MPa, theta_p: 31.717 deg, tau_max: 67.082 MPa}
');
INSERT INTO "template_texts" VALUES('a5f7628ad8f68391ee1e0ff41bd827ef','{"id": "sections.built-up-1-composed", "title": "Centroid and second moment of a plated section", "level": 1, "minutes": 10, "us_edition": true, "draw": {"b_1": {"choose": [220], "unit": "mm"}, "h_1": {"choose": [16], "unit": "mm"}, "b_2": {"choose": [20], "unit": "mm"}, "h_2": {"choose": [300], "unit": "mm"}, "b_3": {"choose": [160], "unit": "mm"}, "h_3": {"choose": [16], "unit": "mm"}, "structure": {"choose": [854907], "hidden": true}}, "valid": ["b_1 > 0 and h_1 > 0", "b_2 > 0 and h_2 > 0", "b_3 > 0 and h_3 > 0"], "statement": "A section is built up from plates. From the bottom up, it has a bottom flange {b_1=} wide by {h_1=} deep, a web {b_2=} wide by {h_2=} deep and a top flange {b_3=} wide by {h_3=} deep. The section is symmetrical about a vertical axis.", "figure": {"draw": [{"section": {"pieces": [{"rect": [["0 - b_1 / 2", "0"], ["0 + b_1 / 2", "0 + h_1"]], "cut": false}, {"rect": [["0 - b_2 / 2", "h_1"], ["0 + b_2 / 2", "h_1 + h_2"]], "cut": false}, {"rect": [["0 - b_3 / 2", "h_1 + h_2"], ["0 + b_3 / 2", "h_1 + h_2 + h_3"]], "cut": false}]}}, {"dimension": {"through": [["0 + b_1 / 2", "0"], ["0 + b_1 / 2", "0 + h_1"], ["0 + b_2 / 2", "h_1 + h_2"], ["0 + b_3 / 2", "h_1 + h_2 + h_3"]], "labels": ["{h_1}", "{h_2}", "{h_3}"], "side": "right"}}, {"dimension": {"from": ["0 - b_1 / 2", "0"], "to": ["0 + b_1 / 2", "0"], "label": "{b_1}", "side": "below"}}, {"dimension": {"from": ["0 - b_3 / 2", "h_1 + h_2 + h_3"], "to": ["0 + b_3 / 2", "h_1 + h_2 + h_3"], "label": "{b_3}", "side": "above"}}, {"dimension": {"from": ["0 - b_2 / 2", "h_1 + 0.6 * h_2"], "to": ["0 + b_2 / 2", "h_1 + 0.6 * h_2"], "label": "{b_2}", "side": "on"}}]}, "steps": {"A_1": {"say": "The area of the bottom flange", "unit": "mm^2", "symbol": "A_{1}", "quiet": true, "is": "b_1 * h_1"}, "y_1": {"say": "The height of the bottom flange''s centroid", "unit": "mm", "symbol": "y_{1}", "quiet": true, "is": "h_1 / 2"}, "A_2": {"say": "The area of the web", "unit": "mm^2", "symbol": "A_{2}", "quiet": true, "is": "b_2 * h_2"}, "y_2": {"say": "The height of the web''s centroid", "unit": "mm", "symbol": "y_{2}", "quiet": true, "is": "h_1 + h_2 / 2"}, "A_3": {"say": "The area of the top flange", "unit": "mm^2", "symbol": "A_{3}", "quiet": true, "is": "b_3 * h_3"}, "y_3": {"say": "The height of the top flange''s centroid", "unit": "mm", "symbol": "y_{3}", "quiet": true, "is": "h_1 + h_2 + h_3 / 2"}, "Ay_1": {"say": "", "unit": "mm^3", "symbol": "A_1 y_1", "quiet": true, "is": "A_1 * y_1"}, "Ay_2": {"say": "", "unit": "mm^3", "symbol": "A_2 y_2", "quiet": true, "is": "A_2 * y_2"}, "Ay_3": {"say": "", "unit": "mm^3", "symbol": "A_3 y_3", "quiet": true, "is": "A_3 * y_3"}, "remark_9": {"say": "List each part''s area and the place of its centroid, with $y$ from the bottom.", "table": {"head": ["Part", "$A$", "$y$", "$Ay$"], "rows": [["1. Bottom flange", "{A_1}", "{y_1}", "{Ay_1}"], ["2. Web", "{A_2}", "{y_2}", "{Ay_2}"], ["3. Top flange", "{A_3}", "{y_3}", "{Ay_3}"]]}}, "A": {"say": "The whole area", "unit": "mm^2", "symbol": "A", "is": "A_1 + A_2 + A_3"}, "y_bar": {"say": "Moments of area about the bottom locate the centroid", "unit": "mm", "symbol": "\\bar{y}", "is": "(Ay_1 + Ay_2 + Ay_3) / A"}, "I_x1": {"say": "The bottom flange, about the horizontal axis through its own centroid", "unit": "mm^4", "symbol": "I_{x1}", "is": "b_1 * h_1**3 / 12"}, "I_x2": {"say": "The web, about the horizontal axis through its own centroid", "unit": "mm^4", "symbol": "I_{x2}", "is": "b_2 * h_2**3 / 12"}, "I_x3": {"say": "The top flange, about the horizontal axis through its own centroid", "unit": "mm^4", "symbol": "I_{x3}", "is": "b_3 * h_3**3 / 12"}, "d_y1": {"say": "", "unit": "mm", "symbol": "d_{y1}", "quiet": true, "is": "y_1 - y_bar"}, "d_y2": {"say": "", "unit": "mm", "symbol": "d_{y2}", "quiet": true, "is": "y_2 - y_bar"}, "d_y3": {"say": "", "unit": "mm", "symbol": "d_{y3}", "quiet": true, "is": "y_3 - y_bar"}, "I_xx_1": {"say": "", "unit": "mm^4", "symbol": "I_{xx,1}", "quiet": true, "is": "I_x1 + A_1 * d_y1**2"}, "I_xx_2": {"say": "", "unit": "mm^4", "symbol": "I_{xx,2}", "quiet": true, "is": "I_x2 + A_2 * d_y2**2"}, "I_xx_3": {"say": "", "unit": "mm^4", "symbol": "I_{xx,3}", "quiet": true, "is": "I_x3 + A_3 * d_y3**2"}, "remark_21": {"say": "Apply the parallel-axis theorem, with $d_y = y - \\bar{y}$.", "table": {"head": ["Part", "$I_x$", "$d_y$", "$A d_y^2$", "$I_x + A d_y^2$"], "rows": [["1. Bottom flange", "{I_x1}", "{d_y1}", "{A_1 * d_y1**2 | mm^4}", "{I_xx_1}"], ["2. Web", "{I_x2}", "{d_y2}", "{A_2 * d_y2**2 | mm^4}", "{I_xx_2}"], ["3. Top flange", "{I_x3}", "{d_y3}", "{A_3 * d_y3**2 | mm^4}", "{I_xx_3}"]]}}, "I_xx": {"say": "Add up the last column", "unit": "mm^4", "symbol": "I_{xx}", "is": "I_xx_1 + I_xx_2 + I_xx_3", "also": ["I_x1 + A_1 * y_1**2 + I_x2 + A_2 * y_2**2 + I_x3 + A_3 * y_3**2 - A * y_bar**2"]}}, "solution_figures": [{"draw": [{"section": {"pieces": [{"rect": [["0 - b_1 / 2", "0"], ["0 + b_1 / 2", "0 + h_1"]], "cut": false}, {"rect": [["0 - b_2 / 2", "h_1"], ["0 + b_2 / 2", "h_1 + h_2"]], "cut": false}, {"rect": [["0 - b_3 / 2", "h_1 + h_2"], ["0 + b_3 / 2", "h_1 + h_2 + h_3"]], "cut": false}], "axes": "both", "centroid": "G"}}, {"dimension": {"from": ["0 + b_1 / 2", "0"], "to": ["0", "y_bar"], "label": "{y_bar=}", "side": "right"}}]}], "ask": {"A": {"prompt": "the area of the section", "marks": 1}, "y_bar": {"prompt": "the height of the centroid above the bottom of the section", "marks": 2}, "I_xx": {"prompt": "the second moment of area about the horizontal axis through the centroid", "marks": 3}}, "slips": {"no-transfer": {"instead": {"I_xx": "I_x1 + I_x2 + I_x3"}, "hint": "Each part''s own second moment is about its own centroid. Add $Ad^2$ to move it to the section''s."}, "own-moment-left-out": {"instead": {"I_xx_3": "A_3 * d_y3**2", "I_xx_2": "A_2 * d_y2**2", "I_xx_1": "A_1 * d_y1**2"}, "hint": "The parallel-axis theorem adds $Ad^2$ to the part''s own second moment; keep both."}, "third-for-twelfth": {"instead": {"I_x3": "b_3 * h_3**3 / 3", "I_x2": "b_2 * h_2**3 / 3", "I_x1": "b_1 * h_1**3 / 3"}, "hint": "About its own centroid a rectangle has $bh^3/12$; $bh^3/3$ is about its edge."}, "mean-of-centroids": {"instead": {"y_bar": "(y_1 + y_2 + y_3) / 3"}, "hint": "The centroid is the mean of the parts'' centroids weighted by their areas."}}}');
INSERT INTO "template_texts" VALUES('67a2db0332996f33ea9c0f2da391dd20','{"id": "sections.built-up-1-composed", "title": "Centroid and second moment of a plated section", "level": 1, "minutes": 10, "us_edition": true, "draw": {"b_1": {"choose": [240], "unit": "mm"}, "h_1": {"choose": [30], "unit": "mm"}, "b_2": {"choose": [12], "unit": "mm"}, "h_2": {"choose": [280], "unit": "mm"}, "structure": {"choose": [403496], "hidden": true}}, "valid": ["b_1 > 0 and h_1 > 0", "b_2 > 0 and h_2 > 0"], "statement": "A section is built up from plates. From the bottom up, it has a flange {b_1=} wide by {h_1=} deep and a web {b_2=} wide by {h_2=} deep. The section is symmetrical about a vertical axis.", "figure": {"draw": [{"section": {"pieces": [{"rect": [["0 - b_1 / 2", "0"], ["0 + b_1 / 2", "0 + h_1"]], "cut": false}, {"rect": [["0 - b_2 / 2", "h_1"], ["0 + b_2 / 2", "h_1 + h_2"]], "cut": false}]}}, {"dimension": {"through": [["0 + b_1 / 2", "0"], ["0 + b_1 / 2", "0 + h_1"], ["0 + b_2 / 2", "h_1 + h_2"]], "labels": ["{h_1}", "{h_2}"], "side": "right"}}, {"dimension": {"from": ["0 - b_1 / 2", "0"], "to": ["0 + b_1 / 2", "0"], "label": "{b_1}", "side": "below"}}, {"dimension": {"from": ["0 - b_2 / 2", "h_1 + h_2"], "to": ["0 + b_2 / 2", "h_1 + h_2"], "label": "{b_2}", "side": "above"}}]}, "steps": {"A_1": {"say": "The area of the flange", "unit": "mm^2", "symbol": "A_{1}", "quiet": true, "is": "b_1 * h_1"}, "y_1": {"say": "The height of the flange''s centroid", "unit": "mm", "symbol": "y_{1}", "quiet": true, "is": "h_1 / 2"}, "A_2": {"say": "The area of the web", "unit": "mm^2", "symbol": "A_{2}", "quiet": true, "is": "b_2 * h_2"}, "y_2": {"say": "The height of the web''s centroid", "unit": "mm", "symbol": "y_{2}", "quiet": true, "is": "h_1 + h_2 / 2"}, "Ay_1": {"say": "", "unit": "mm^3", "symbol": "A_1 y_1", "quiet": true, "is": "A_1 * y_1"}, "Ay_2": {"say": "", "unit": "mm^3", "symbol": "A_2 y_2", "quiet": true, "is": "A_2 * y_2"}, "remark_6": {"say": "List each part''s area and the place of its centroid, with $y$ from the bottom.", "table": {"head": ["Part", "$A$", "$y$", "$Ay$"], "rows": [["1. Flange", "{A_1}", "{y_1}", "{Ay_1}"], ["2. Web", "{A_2}", "{y_2}", "{Ay_2}"]]}}, "A": {"say": "The whole area", "unit": "mm^2", "symbol": "A", "is": "A_1 + A_2"}, "y_bar": {"say": "Moments of area about the bottom locate the centroid", "unit": "mm", "symbol": "\\bar{y}", "is": "(Ay_1 + Ay_2) / A"}, "I_x1": {"say": "The flange, about the horizontal axis through its own centroid", "unit": "mm^4", "symbol": "I_{x1}", "is": "b_1 * h_1**3 / 12"}, "I_x2": {"say": "The web, about the horizontal axis through its own centroid", "unit": "mm^4", "symbol": "I_{x2}", "is": "b_2 * h_2**3 / 12"}, "d_y1": {"say": "", "unit": "mm", "symbol": "d_{y1}", "quiet": true, "is": "y_1 - y_bar"}, "d_y2": {"say": "", "unit": "mm", "symbol": "d_{y2}", "quiet": true, "is": "y_2 - y_bar"}, "I_xx_1": {"say": "", "unit": "mm^4", "symbol": "I_{xx,1}", "quiet": true, "is": "I_x1 + A_1 * d_y1**2"}, "I_xx_2": {"say": "", "unit": "mm^4", "symbol": "I_{xx,2}", "quiet": true, "is": "I_x2 + A_2 * d_y2**2"}, "remark_15": {"say": "Apply the parallel-axis theorem, with $d_y = y - \\bar{y}$.", "table": {"head": ["Part", "$I_x$", "$d_y$", "$A d_y^2$", "$I_x + A d_y^2$"], "rows": [["1. Flange", "{I_x1}", "{d_y1}", "{A_1 * d_y1**2 | mm^4}", "{I_xx_1}"], ["2. Web", "{I_x2}", "{d_y2}", "{A_2 * d_y2**2 | mm^4}", "{I_xx_2}"]]}}, "I_xx": {"say": "Add up the last column", "unit": "mm^4", "symbol": "I_{xx}", "is": "I_xx_1 + I_xx_2", "also": ["I_x1 + A_1 * y_1**2 + I_x2 + A_2 * y_2**2 - A * y_bar**2"]}}, "solution_figures": [{"draw": [{"section": {"pieces": [{"rect": [["0 - b_1 / 2", "0"], ["0 + b_1 / 2", "0 + h_1"]], "cut": false}, {"rect": [["0 - b_2 / 2", "h_1"], ["0 + b_2 / 2", "h_1 + h_2"]], "cut": false}], "axes": "both", "centroid": "G"}}, {"dimension": {"from": ["0 + b_1 / 2", "0"], "to": ["0", "y_bar"], "label": "{y_bar=}", "side": "right"}}]}], "ask": {"A": {"prompt": "the area of the section", "marks": 1}, "y_bar": {"prompt": "the height of the centroid above the bottom of the section", "marks": 2}, "I_xx": {"prompt": "the second moment of area about the horizontal axis through the centroid", "marks": 3}}, "slips": {"no-transfer": {"instead": {"I_xx": "I_x1 + I_x2"}, "hint": "Each part''s own second moment is about its own centroid. Add $Ad^2$ to move it to the section''s."}, "own-moment-left-out": {"instead": {"I_xx_2": "A_2 * d_y2**2", "I_xx_1": "A_1 * d_y1**2"}, "hint": "The parallel-axis theorem adds $Ad^2$ to the part''s own second moment; keep both."}, "third-for-twelfth": {"instead": {"I_x2": "b_2 * h_2**3 / 3", "I_x1": "b_1 * h_1**3 / 3"}, "hint": "About its own centroid a rectangle has $bh^3/12$; $bh^3/3$ is about its edge."}, "mean-of-centroids": {"instead": {"y_bar": "(y_1 + y_2) / 2"}, "hint": "The centroid is the mean of the parts'' centroids weighted by their areas."}}}');
CREATE TABLE tracked_marks (
	assignment_id INTEGER NOT NULL, 
	student_id INTEGER NOT NULL, 
	course_id INTEGER NOT NULL, 
	score DOUBLE, 
	released DOUBLE, 
	out_of DOUBLE NOT NULL, 
	excused BOOLEAN NOT NULL, 
	attempt_id INTEGER, 
	handed_in_id INTEGER, 
	sequence INTEGER NOT NULL, 
	changed_at DATETIME, 
	look_at DATETIME, 
	CONSTRAINT pk_tracked_marks PRIMARY KEY (assignment_id, student_id), 
	CONSTRAINT fk_tracked_marks_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE, 
	CONSTRAINT fk_tracked_marks_attempt_id FOREIGN KEY(attempt_id) REFERENCES attempts (id) ON DELETE SET NULL, 
	CONSTRAINT fk_tracked_marks_course_id FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE, 
	CONSTRAINT fk_tracked_marks_handed_in_id FOREIGN KEY(handed_in_id) REFERENCES attempts (id) ON DELETE SET NULL, 
	CONSTRAINT fk_tracked_marks_student_id FOREIGN KEY(student_id) REFERENCES people (id) ON DELETE CASCADE
);
CREATE TABLE watched_assignments (
	assignment_id INTEGER NOT NULL, 
	decisions INTEGER NOT NULL, 
	CONSTRAINT pk_watched_assignments PRIMARY KEY (assignment_id), 
	CONSTRAINT fk_watched_assignments_assignment_id FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE
);
CREATE TABLE watched_courses (
	course_id INTEGER NOT NULL, 
	sequence INTEGER NOT NULL, 
	CONSTRAINT pk_watched_courses PRIMARY KEY (course_id), 
	CONSTRAINT fk_watched_courses_course_id FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
CREATE TABLE webhooks (
	id INTEGER NOT NULL, 
	url TEXT NOT NULL, 
	events TEXT NOT NULL, 
	secret TEXT NOT NULL, 
	active BOOLEAN NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_webhooks PRIMARY KEY (id), 
	CONSTRAINT fk_webhooks_id FOREIGN KEY(id) REFERENCES destinations (id) ON DELETE CASCADE
);
CREATE INDEX ix_sign_in_tries_account ON sign_in_tries (account);
CREATE INDEX ix_sign_in_tries_at ON sign_in_tries (at);
CREATE INDEX ix_mark_changes_instance_id ON mark_changes (instance_id);
CREATE INDEX ix_jobs_course_id ON jobs (course_id);
CREATE INDEX ix_jobs_state ON jobs (state);
CREATE INDEX ix_decisions_course_id ON decisions (course_id);
CREATE INDEX ix_decisions_assignment_id ON decisions (assignment_id);
CREATE INDEX ix_retakes_assignment_id_student_id ON retakes (assignment_id, student_id);
CREATE INDEX ix_mark_queries_instance_id ON mark_queries (instance_id);
CREATE INDEX ix_mark_queries_course_id ON mark_queries (course_id);
CREATE INDEX ix_mark_changes_decision_id ON mark_changes (decision_id);
CREATE INDEX ix_attempts_person_id ON attempts (person_id);
CREATE INDEX ix_attempts_retake_id ON attempts (retake_id);
CREATE INDEX ix_credentials_parent_id ON credentials (parent_id);
CREATE INDEX ix_credentials_person_id ON credentials (person_id);
CREATE INDEX ix_assignments_course_id ON assignments (course_id);
CREATE INDEX ix_instances_drafted ON instances (attempt_id) WHERE draft IS NOT NULL;
CREATE INDEX ix_instances_fingerprint ON instances (fingerprint);
CREATE INDEX ix_instances_question_id_id ON instances (question_id, id);
CREATE INDEX ix_instances_to_regrade ON instances (attempt_id) WHERE regrade_id IS NOT NULL;
CREATE INDEX ix_attempts_unswept ON attempts (id) WHERE unswept = 1;
CREATE INDEX ix_instances_unswept ON instances (id) WHERE unswept = 1;
CREATE INDEX ix_destinations_course_id ON destinations (course_id);
CREATE INDEX ix_deliveries_assignment_id ON deliveries (assignment_id);
CREATE INDEX ix_deliveries_due_at ON deliveries (due_at);
CREATE INDEX ix_deliveries_student_id ON deliveries (student_id);
CREATE INDEX ix_tracked_marks_course_id_sequence ON tracked_marks (course_id, sequence);
CREATE INDEX ix_tracked_marks_look_at ON tracked_marks (look_at);
CREATE INDEX ix_ready_problems_assignment_id_person_id ON ready_problems (assignment_id, person_id);
CREATE INDEX ix_ready_problems_fingerprint ON ready_problems (fingerprint);
CREATE INDEX ix_lti_launches_expires_at ON lti_launches (expires_at);
CREATE INDEX ix_identity_sessions_expires_at ON identity_sessions (expires_at);
CREATE INDEX ix_identity_sessions_identity_id ON identity_sessions (identity_id);
CREATE INDEX ix_lti_members_identity_id ON lti_members (identity_id);
CREATE INDEX ix_lti_members_person_id ON lti_members (person_id);
CREATE INDEX ix_lti_placements_context_id ON lti_placements (context_id);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('attempts',4);
INSERT INTO "sqlite_sequence" VALUES('courses',1);
INSERT INTO "sqlite_sequence" VALUES('people',4);
INSERT INTO "sqlite_sequence" VALUES('credentials',4);
INSERT INTO "sqlite_sequence" VALUES('assignments',5);
INSERT INTO "sqlite_sequence" VALUES('questions',10);
INSERT INTO "sqlite_sequence" VALUES('instances',10);
INSERT INTO "sqlite_sequence" VALUES('decisions',1);
COMMIT;
