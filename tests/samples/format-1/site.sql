BEGIN TRANSACTION;
CREATE TABLE accounts (
	name TEXT NOT NULL, 
	institution TEXT NOT NULL, 
	assistant BOOLEAN NOT NULL, 
	password_hash TEXT NOT NULL, 
	PRIMARY KEY (name)
);
INSERT INTO "accounts" VALUES('teacher','main',0,'scrypt:32768:8:1$NyEkDxCsoTVstKXJ$7c72d13725f4a5400ef07937b465f34b9bf0d693415d8d8a2e5512f264ffd0c3cd3d6135944b99dc4ece44d46bb9631ed743152638505b0f12664ef7658ce22c');
CREATE TABLE activities (
	id TEXT NOT NULL, 
	platform_id TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	choice TEXT NOT NULL, 
	title TEXT NOT NULL, 
	attempts INTEGER NOT NULL, 
	PRIMARY KEY (id), 
	FOREIGN KEY(platform_id) REFERENCES platforms (id)
);
INSERT INTO "activities" VALUES('a1','dc6a1618c0892309','bank','bank.yaml','Week 1',2);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('1');
CREATE TABLE attempts (
	link_id TEXT NOT NULL, 
	user_id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	paper_id INTEGER NOT NULL, 
	PRIMARY KEY (link_id, user_id, number), 
	FOREIGN KEY(link_id) REFERENCES links (id), 
	FOREIGN KEY(paper_id) REFERENCES papers (id)
);
INSERT INTO "attempts" VALUES('e84d182dd7dfc324e29e99f1','7',1,2);
CREATE TABLE exams (
	id TEXT NOT NULL, 
	institution TEXT NOT NULL, 
	published BOOLEAN NOT NULL, 
	title TEXT NOT NULL, 
	created DOUBLE NOT NULL, 
	opens DOUBLE, 
	closes DOUBLE, 
	release TEXT NOT NULL, 
	for_lti BOOLEAN NOT NULL, 
	template_ids JSON NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "exams" VALUES('7cdf90dfd78e','main',1,'Format 1',1.79787372313846588131e+09,NULL,NULL,'solutions',0,'["arch3-reactions", "cable-udl-level", "concept-cable-shape", "formula-cable-pull", "point-load", "supports"]');
INSERT INTO "exams" VALUES('e84d182dd7dfc324e29e99f1','main',0,'Week 1',1.7978737235393891335e+09,NULL,NULL,'marks',1,'[]');
CREATE TABLE guesses (
	subject TEXT NOT NULL, 
	failures INTEGER NOT NULL, 
	expires DOUBLE NOT NULL, 
	PRIMARY KEY (subject)
);
CREATE TABLE key_changes (
	id INTEGER NOT NULL, 
	paper_id INTEGER NOT NULL, 
	at DOUBLE NOT NULL, 
	reason TEXT NOT NULL, 
	earlier_key TEXT NOT NULL, 
	PRIMARY KEY (id), 
	FOREIGN KEY(paper_id) REFERENCES papers (id)
);
CREATE TABLE links (
	id TEXT NOT NULL, 
	activity_id TEXT NOT NULL, 
	exam_id TEXT NOT NULL, 
	resource_link_id TEXT NOT NULL, 
	title TEXT NOT NULL, 
	grade_service JSON NOT NULL, 
	PRIMARY KEY (id), 
	FOREIGN KEY(activity_id) REFERENCES activities (id), 
	FOREIGN KEY(exam_id) REFERENCES exams (id)
);
INSERT INTO "links" VALUES('e84d182dd7dfc324e29e99f1','a1','e84d182dd7dfc324e29e99f1','r','Week 1','{}');
CREATE TABLE outbox (
	link_id TEXT NOT NULL, 
	user_id TEXT NOT NULL, 
	marks DOUBLE NOT NULL, 
	out_of DOUBLE NOT NULL, 
	submitted_at DOUBLE NOT NULL, 
	version INTEGER NOT NULL, 
	due DOUBLE, 
	held_until DOUBLE NOT NULL, 
	tries INTEGER NOT NULL, 
	problem TEXT NOT NULL, 
	PRIMARY KEY (link_id, user_id), 
	FOREIGN KEY(link_id) REFERENCES links (id)
);
INSERT INTO "outbox" VALUES('e84d182dd7dfc324e29e99f1','7',2.0,20.0,1.79787372357086753845e+09,1,1.79787372357483649252e+09,0.0,0,'');
CREATE TABLE papers (
	id INTEGER NOT NULL, 
	exam_id TEXT NOT NULL, 
	student_id TEXT NOT NULL, 
	name TEXT NOT NULL, 
	email TEXT NOT NULL, 
	code TEXT NOT NULL, 
	token TEXT NOT NULL, 
	extra_minutes DOUBLE NOT NULL, 
	fields JSON NOT NULL, 
	"key" TEXT NOT NULL, 
	sources JSON NOT NULL, 
	PRIMARY KEY (id), 
	FOREIGN KEY(exam_id) REFERENCES exams (id), 
	UNIQUE (exam_id, student_id), 
	UNIQUE (token)
);
INSERT INTO "papers" VALUES(1,'7cdf90dfd78e','001','','','X8TV-0GDX','WB1Q-VSF0-T4SM-Y555',10.0,'["1a", "1b", "2a", "3a", "4a", "5a", "5b", "6a", "6b", "6c", "6d"]','{"format": 1, "title": "Format 1", "plan": "611d0cb9c4ce90ce", "credit": {"carried": 1.0, "close": 0.5, "sign": 0.25, "unit": 0.5, "mistake": 0.0, "wrong": 0.0}, "layout": {"institution": "A department", "sections": [{"title": "Part A"}], "paper": "Letter", "url": "https://quiz.example.edu"},
"papers": [
 {"student": {"id": "001", "name": ""}, "code": "X8TV-0GDX", "token": "WB1Q-VSF0-T4SM-Y555", "questions": [
  {"number":"1","template":"point-load","params":{"L":10,"a":4,"P":50},"answers":[{"name":"R_A","field":"1a","value":30.0,"unit":"kN","marks":2.0,"min":29.85,"max":30.15,"label":"the reaction at A","symbol":"R_A"},{"name":"M","field":"1b","value":120.0,"unit":"kN*m","marks":2.0,"min":119.4,"max":120.6,"label":"the greatest bending moment","symbol":"M","sense":"moment"},{"name":"sketch","field":"1c","value":"","unit":"1","marks":2.0,"form":"sketch","label":"draw it"}],"title":"Beam with one load","method":"e23cb53f55e6","source":"templates/point-load.yaml"},
  {"number":"2","template":"supports","params":{"case":2,"shuffle":0},"answers":[{"name":"answer","field":"2a","value":2.0,"unit":"1","marks":2.0,"min":2.0,"max":2.0,"form":"integer","label":"a whole number"}],"title":"Supports","case":"case 2","source":"templates/supports.yaml"},
  {"number":"3","template":"formula-cable-pull","params":{"case":1,"shuffle":2},"answers":[{"name":"answer","field":"3a","value":"w*L^2/(8*d)","unit":"1","marks":2.0,"form":"formula","label":"a formula","variables":["d","L","w"],"distractors":[["w*L^2/(2*d)","That takes $L$ as half of the span."],["w*L/(8*d)","The load and its lever arm both grow with the span."],["w*L^2/(4*d)","The load on the half span has a moment too."]]}],"title":"Reactions of a uniformly loaded cable","case":"case 1","source":"templates/formula-cable-pull.yaml"},
  {"number":"4","template":"concept-cable-shape","params":{"case":1,"shuffle":7},"answers":[{"name":"answer","field":"4a","value":"C, B, D","unit":"1","marks":2.0,"form":"matching","label":"a letter for each of 1 to 3, in order","options":4,"void":true}],"title":"The shape of a loaded cable","case":"case 1","source":"templates/concept-cable-shape.yaml"},
  {"number":"5","template":"cable-udl-level","params":{"L":30,"d":3,"w":10},"answers":[{"name":"V","field":null,"value":150.0,"unit":"kN","marks":0.0,"min":149.25,"max":150.75},{"name":"H","field":"5a","value":375.0,"unit":"kN","marks":2.0,"min":367.5,"max":382.5,"label":"the horizontal pull","symbol":"H","tolerance":{"percent":2.0}},{"name":"T_max","field":"5b","value":403.8873605350878,"unit":"kN","marks":6.0,"min":401.86,"max":405.91,"label":"the greatest tension","symbol":"T_max"},{"name":"theta_v","field":null,"value":68.19859051364818,"unit":"deg","marks":0.0,"min":67.857,"max":68.54},{"name":"S","field":null,"value":30.8,"unit":"m","marks":0.0,"min":30.79,"max":30.81}],"title":"Cable under a uniform load","either":"5","method":"6c3a411240cd","source":"templates/cable-udl-level.yaml"},
  {"number":"6","template":"arch3-reactions","params":{"L":12,"h":3,"P1":90,"a1":5,"P2":0,"a2":0,"w":15,"u1":0,"u2":12},"answers":[{"name":"V_B","field":null,"value":127.5,"unit":"kN","marks":0.0,"min":126.5,"max":128.5},{"name":"V_A","field":null,"value":142.5,"unit":"kN","marks":0.0,"min":141.5,"max":143.5},{"name":"H","field":null,"value":165.0,"unit":"kN","marks":0.0,"min":162.33,"max":167.67},{"name":"R_A","field":"6a","value":218.0166278062295,"unit":"kN","marks":2.0,"min":214.84,"max":221.19,"label":"the resultant reaction at A","symbol":"R_A"},{"name":"alpha_A","field":"6b","value":40.81508387488159,"unit":"deg","marks":2.0,"min":40.191,"max":41.44,"label":"the angle between the reaction at A and the horizontal","symbol":"alpha_A"},{"name":"R_B","field":"6c","value":208.52158161686765,"unit":"kN","marks":2.0,"min":205.3,"max":211.75,"label":"the resultant reaction at B","symbol":"R_B"},{"name":"alpha_B","field":"6d","value":37.69424046668917,"unit":"deg","marks":2.0,"min":37.069,"max":38.319,"label":"the angle between the reaction at B and the horizontal","symbol":"alpha_B"}],"title":"Reactions of a three-hinged arch","case":"point loads, uniform load","either":"5","method":"5a9bb06c6f0e","source":"templates/arch3-reactions.yaml"}]}],
"methods": {
 "5a9bb06c6f0e": [{"name": "W", "formulas": ["w * u2"]}, {"name": "x_W", "formulas": ["u2 / 2"]}, {"name": "V_B", "formulas": ["(P1 * a1 + W * x_W) / L", "P1 + W - V_A"], "slips": [["(P1 * a1 + W * u2) / L", "The resultant of a uniform load acts at the middle of the loaded length, not at its end."], ["(P1 * (L - a1) + W * (L - x_W)) / L", "Moments about A give the reaction at B: each lever arm is measured from A."]]}, {"name": "V_A", "formulas": ["P1 + W - V_B", "(P1 * (L - a1) + W * (L - x_W)) / L"]}, {"name": "M0_C", "formulas": ["V_B * (L - L / 2) - w * (u2 - L / 2) ** 2 / 2", "V_A * (L / 2) - P1 * (L / 2 - a1) - w * (L / 2) ** 2 / 2"]}, {"name": "H", "formulas": ["M0_C / h"], "slips": [["V_A * L / (2 * h)", "The loads between A and the crown also have a moment about the crown hinge."]]}, {"name": "R_A", "formulas": ["sqrt(V_A ** 2 + H ** 2)"], "slips": [["V_A + H", "The two components are at right angles, so they do not add as plain numbers."]]}, {"name": "alpha_A", "formulas": ["atan(V_A / H)"], "slips": [["atan(H / V_A)", "That is the angle to the vertical."]]}, {"name": "R_B", "formulas": ["sqrt(V_B ** 2 + H ** 2)"], "slips": [["V_B + H", "The two components are at right angles, so they do not add as plain numbers."]]}, {"name": "alpha_B", "formulas": ["atan(V_B / H)"], "slips": [["atan(H / V_B)", "That is the angle to the vertical."]]}],
 "6c3a411240cd": [{"name": "V", "formulas": ["w * L / 2"]}, {"name": "H", "formulas": ["w * L ** 2 / (8 * d)", "V * L / (4 * d)"], "slips": [["w * L / (8 * d)", "The load and its lever arm both grow with the span, so the span appears squared."]]}, {"name": "T_max", "formulas": ["sqrt(V ** 2 + H ** 2)"], "slips": [["sqrt((w * L) ** 2 + H ** 2)", "Each support carries only half of the load."]]}, {"name": "theta_v", "formulas": ["atan(H / V)"], "slips": [["atan(V / H)", "That is the angle to the horizontal."]]}, {"name": "S", "formulas": ["L + 8 * d ** 2 / (3 * L)"], "decimals": 2}],
 "e23cb53f55e6": [{"name": "R_A", "formulas": ["P * (L - a) / L"], "slips": [["P * a / L", "Moments about A give the reaction at B."]]}, {"name": "M", "formulas": ["R_A * a"]}]}}
','{"templates/point-load.yaml": "445359437b504b1ff634336be2f870a94796123006019e86993b5667cf7c5594", "templates/supports.yaml": "ef8cfca1f7aed0719e13632718d57cd980824b52f6150897e2ea9a059652dc68", "templates/formula-cable-pull.yaml": "2ef2be909366e56646522cebfdda5097aee6da76ce28e8f16d88d0f53c94e30e", "templates/concept-cable-shape.yaml": "ce510e398a9534ad55edbf9f7557b113809c66050c39b161440851d1a023610e", "templates/cable-udl-level.yaml": "0565cf60257f55e89780093d7942db98e6d7bfc44b261fc61d769f6f9efc341d", "templates/arch3-reactions.yaml": "029b89208c08774a0347a2a6f9bdf100a268102d2fc7a3fb017a34770d3c7185"}');
INSERT INTO "papers" VALUES(2,'e84d182dd7dfc324e29e99f1','7','','','VXFW-CD9X','3W6H-3NJS-DBGD-TSZM',0.0,'["1a", "1b", "2a", "3a", "4a", "5a", "5b", "6a", "6b", "6c", "6d"]','{"format": 1, "title": "Format 1", "plan": "611d0cb9c4ce90ce", "credit": {"carried": 1.0, "close": 0.5, "sign": 0.25, "unit": 0.5, "mistake": 0.0, "wrong": 0.0}, "layout": {"institution": "A department", "sections": [{"title": "Part A"}], "paper": "Letter"},
"papers": [
 {"student": {"id": "7", "name": ""}, "code": "VXFW-CD9X", "questions": [
  {"number":"1","template":"point-load","params":{"L":10,"a":4,"P":50},"answers":[{"name":"R_A","field":"1a","value":30.0,"unit":"kN","marks":2.0,"min":29.85,"max":30.15,"label":"the reaction at A","symbol":"R_A"},{"name":"M","field":"1b","value":120.0,"unit":"kN*m","marks":2.0,"min":119.4,"max":120.6,"label":"the greatest bending moment","symbol":"M","sense":"moment"},{"name":"sketch","field":"1c","value":"","unit":"1","marks":2.0,"form":"sketch","label":"draw it"}],"title":"Beam with one load","method":"e23cb53f55e6","source":"templates/point-load.yaml"},
  {"number":"2","template":"supports","params":{"case":2,"shuffle":0},"answers":[{"name":"answer","field":"2a","value":2.0,"unit":"1","marks":2.0,"min":2.0,"max":2.0,"form":"integer","label":"a whole number"}],"title":"Supports","case":"case 2","source":"templates/supports.yaml"},
  {"number":"3","template":"formula-cable-pull","params":{"case":1,"shuffle":6},"answers":[{"name":"answer","field":"3a","value":"w*L^2/(8*d)","unit":"1","marks":2.0,"form":"formula","label":"a formula","variables":["d","L","w"],"distractors":[["w*L^2/(2*d)","That takes $L$ as half of the span."],["w*L/(8*d)","The load and its lever arm both grow with the span."],["w*L^2/(4*d)","The load on the half span has a moment too."]]}],"title":"Reactions of a uniformly loaded cable","case":"case 1","source":"templates/formula-cable-pull.yaml"},
  {"number":"4","template":"concept-cable-force","params":{"case":1,"shuffle":21},"answers":[{"name":"answer","field":"4a","value":"A, B, D","unit":"1","marks":2.0,"form":"choices","label":"every letter that applies","options":5,"distractors":[["C","It kinks there instead."],["E","It would go slack."]]}],"title":"The ideal cable","case":"case 1","source":"templates/concept-cable-force.yaml"},
  {"number":"5","template":"cable-udl-level","params":{"L":30,"d":3,"w":10},"answers":[{"name":"V","field":null,"value":150.0,"unit":"kN","marks":0.0,"min":149.25,"max":150.75},{"name":"H","field":"5a","value":375.0,"unit":"kN","marks":2.0,"min":367.5,"max":382.5,"label":"the horizontal pull","symbol":"H","tolerance":{"percent":2.0}},{"name":"T_max","field":"5b","value":403.8873605350878,"unit":"kN","marks":6.0,"min":401.86,"max":405.91,"label":"the greatest tension","symbol":"T_max"},{"name":"theta_v","field":null,"value":68.19859051364818,"unit":"deg","marks":0.0,"min":67.857,"max":68.54},{"name":"S","field":null,"value":30.8,"unit":"m","marks":0.0,"min":30.79,"max":30.81}],"title":"Cable under a uniform load","either":"5","method":"6c3a411240cd","source":"templates/cable-udl-level.yaml"},
  {"number":"6","template":"arch3-reactions","params":{"L":34,"h":7,"P1":120,"a1":11,"P2":0,"a2":0,"w":30,"u1":0,"u2":17},"answers":[{"name":"V_B","field":null,"value":166.3235294117647,"unit":"kN","marks":0.0,"min":165.32,"max":167.33},{"name":"V_A","field":null,"value":463.6764705882353,"unit":"kN","marks":0.0,"min":461.35,"max":466.0},{"name":"H","field":null,"value":403.92857142857144,"unit":"kN","marks":0.0,"min":400.28,"max":407.58},{"name":"R_A","field":"6a","value":614.9424039643787,"unit":"kN","marks":2.0,"min":611.29,"max":618.59,"label":"the resultant reaction at A","symbol":"R_A"},{"name":"alpha_A","field":"6b","value":48.93947250668478,"unit":"deg","marks":2.0,"min":48.479,"max":49.4,"label":"the angle between the reaction at A and the horizontal","symbol":"alpha_A"},{"name":"R_B","field":"6c","value":436.8315547809163,"unit":"kN","marks":2.0,"min":432.58,"max":441.09,"label":"the resultant reaction at B","symbol":"R_B"},{"name":"alpha_B","field":"6d","value":22.380135051959574,"unit":"deg","marks":2.0,"min":22.063,"max":22.698,"label":"the angle between the reaction at B and the horizontal","symbol":"alpha_B"}],"title":"Reactions of a three-hinged arch","case":"point loads, uniform load","either":"5","method":"7768ebb31e3b","source":"templates/arch3-reactions.yaml"}]}],
"methods": {
 "6c3a411240cd": [{"name": "V", "formulas": ["w * L / 2"]}, {"name": "H", "formulas": ["w * L ** 2 / (8 * d)", "V * L / (4 * d)"], "slips": [["w * L / (8 * d)", "The load and its lever arm both grow with the span, so the span appears squared."]]}, {"name": "T_max", "formulas": ["sqrt(V ** 2 + H ** 2)"], "slips": [["sqrt((w * L) ** 2 + H ** 2)", "Each support carries only half of the load."]]}, {"name": "theta_v", "formulas": ["atan(H / V)"], "slips": [["atan(V / H)", "That is the angle to the horizontal."]]}, {"name": "S", "formulas": ["L + 8 * d ** 2 / (3 * L)"], "decimals": 2}],
 "7768ebb31e3b": [{"name": "W", "formulas": ["w * u2"]}, {"name": "x_W", "formulas": ["u2 / 2"]}, {"name": "V_B", "formulas": ["(P1 * a1 + W * x_W) / L", "P1 + W - V_A"], "slips": [["(P1 * a1 + W * u2) / L", "The resultant of a uniform load acts at the middle of the loaded length, not at its end."], ["(P1 * (L - a1) + W * (L - x_W)) / L", "Moments about A give the reaction at B: each lever arm is measured from A."]]}, {"name": "V_A", "formulas": ["P1 + W - V_B", "(P1 * (L - a1) + W * (L - x_W)) / L"]}, {"name": "M0_C", "formulas": ["V_B * (L - L / 2)", "V_A * (L / 2) - P1 * (L / 2 - a1) - w * (L / 2) ** 2 / 2"]}, {"name": "H", "formulas": ["M0_C / h"], "slips": [["V_A * L / (2 * h)", "The loads between A and the crown also have a moment about the crown hinge."]]}, {"name": "R_A", "formulas": ["sqrt(V_A ** 2 + H ** 2)"], "slips": [["V_A + H", "The two components are at right angles, so they do not add as plain numbers."]]}, {"name": "alpha_A", "formulas": ["atan(V_A / H)"], "slips": [["atan(H / V_A)", "That is the angle to the vertical."]]}, {"name": "R_B", "formulas": ["sqrt(V_B ** 2 + H ** 2)"], "slips": [["V_B + H", "The two components are at right angles, so they do not add as plain numbers."]]}, {"name": "alpha_B", "formulas": ["atan(V_B / H)"], "slips": [["atan(H / V_B)", "That is the angle to the vertical."]]}],
 "e23cb53f55e6": [{"name": "R_A", "formulas": ["P * (L - a) / L"], "slips": [["P * a / L", "Moments about A give the reaction at B."]]}, {"name": "M", "formulas": ["R_A * a"]}]}}
','{"templates/point-load.yaml": "445359437b504b1ff634336be2f870a94796123006019e86993b5667cf7c5594", "templates/supports.yaml": "ef8cfca1f7aed0719e13632718d57cd980824b52f6150897e2ea9a059652dc68", "templates/formula-cable-pull.yaml": "2ef2be909366e56646522cebfdda5097aee6da76ce28e8f16d88d0f53c94e30e", "templates/concept-cable-force.yaml": "20d16fd379149103bd4aef46332137ae8139aaaa0e2796b2d3901ae9a90f3f47", "templates/cable-udl-level.yaml": "0565cf60257f55e89780093d7942db98e6d7bfc44b261fc61d769f6f9efc341d", "templates/arch3-reactions.yaml": "029b89208c08774a0347a2a6f9bdf100a268102d2fc7a3fb017a34770d3c7185"}');
CREATE TABLE platforms (
	id TEXT NOT NULL, 
	institution TEXT NOT NULL, 
	issuer TEXT NOT NULL, 
	client_id TEXT NOT NULL, 
	deployments JSON NOT NULL, 
	auth_url TEXT NOT NULL, 
	token_url TEXT NOT NULL, 
	jwks_url TEXT NOT NULL, 
	token_audience TEXT NOT NULL, 
	PRIMARY KEY (id), 
	UNIQUE (issuer, client_id)
);
INSERT INTO "platforms" VALUES('dc6a1618c0892309','main','https://moodle.example.edu','abc','["1"]','https://moodle.example.edu/mod/lti/auth.php','https://moodle.example.edu/mod/lti/token.php','https://moodle.example.edu/mod/lti/certs.php','');
CREATE TABLE responses (
	paper_id INTEGER NOT NULL, 
	typed JSON NOT NULL, 
	saved_at DOUBLE, 
	submitted_at DOUBLE, 
	receipt TEXT, 
	entered JSON NOT NULL, 
	entered_at DOUBLE, 
	PRIMARY KEY (paper_id), 
	FOREIGN KEY(paper_id) REFERENCES papers (id)
);
INSERT INTO "responses" VALUES(1,'{"1a": "30 kN"}',1.79787372316318535799e+09,1.79787372316318535799e+09,'N88Z-G9MX-2MKP','{}',NULL);
INSERT INTO "responses" VALUES(2,'{"1b": "120"}',1.79787372357086753845e+09,1.79787372357086753845e+09,'RP76-0T9M-748S','{}',NULL);
CREATE TABLE settings (
	name TEXT NOT NULL, 
	value TEXT NOT NULL, 
	PRIMARY KEY (name)
);
INSERT INTO "settings" VALUES('variant secret','d8afa76e2bae5c8192f32b7fde4d8f327a6fc748fec5899e5d6be1ace408081e');
INSERT INTO "settings" VALUES('session secret','049a6d07bd06a6d8e6ec171eb9855a20856b18a4589b4f92f24f2008233bc428');
CREATE TABLE templates (
	digest TEXT NOT NULL, 
	text TEXT NOT NULL, 
	PRIMARY KEY (digest)
);
INSERT INTO "templates" VALUES('029b89208c08774a0347a2a6f9bdf100a268102d2fc7a3fb017a34770d3c7185','title: Reactions of a three-hinged arch
level: basic
minutes: 12
params:
  L: {unit: m, from: 12, to: 60, step: 2}
  h: {unit: m, from: L/6, to: L/3, step: 1}
  P1: {unit: kN, from: 10, to: 200, step: 10, absent: 0.15}
  a1: {unit: m, from: 0.1*L, to: 0.7*L, step: 1, when: P1}
  P2: {unit: kN, from: 10, to: 200, step: 10, absent: 0.45, when: P1}
  a2: {unit: m, from: "max(a1 + 0.15*L, 0.3*L)", to: 0.9*L, step: 1, when: P2}
  w: {unit: kN/m, from: 5, to: 50, step: 5, absent: 0.3}
  u1: {unit: m, choices: [0, 0, L/2], when: w}
  u2: {unit: m, choices: [L if u1 else L/2, L if u1 else L/2, L], when: w}
require: [0 < h <= L/2, 0 <= a1 <= L, 0 <= a2 <= L, 0 <= u1 <= u2 <= L, H > 0]
cases: {point loads: P1 + P2 > 0, uniform load: w > 0}
structure:
  arch:
    span: L
    rise: h
    loads: [{point: P1, at: a1}, {point: P2, at: a2}, {udl: w, start: u1, end: u2}]
text: >
  An arch is hinged at the supports A and B, which are level and {{ L.eq }} apart, and at the crown
  C, which is at midspan and {{ h.eq }} above them. It carries {{ loads }}.{% if w %} The uniform
  load is per horizontal metre.{% endif %}
signs: [reactions, thrust]
steps:
  reactions:
    procedure: beam_reactions
    with: &loads {points: [[P1, a1], [P2, a2]], udl: [w, u1, u2]}
  thrust: {procedure: crown_thrust, with: *loads}
  R_A:
    say: Combine the two components at each support.
    formula: sqrt(V_A**2 + H**2)
    unit: kN
    ask: the resultant reaction at A
    check: resultant(''A'')
    final: true
    mistakes:
      - formula: V_A + H
        hint: The two components are at right angles, so they do not add as plain numbers.
  alpha_A:
    formula: atan(V_A/H)
    unit: deg
    ask: the angle between the reaction at A and the horizontal
    check: inclination(''A'')
    final: true
    mistakes:
      - formula: atan(H/V_A)
        hint: That is the angle to the vertical.
  R_B:
    formula: sqrt(V_B**2 + H**2)
    unit: kN
    ask: the resultant reaction at B
    check: resultant(''B'')
    final: true
    mistakes:
      - formula: V_B + H
        hint: The two components are at right angles, so they do not add as plain numbers.
  alpha_B:
    formula: atan(V_B/H)
    unit: deg
    ask: the angle between the reaction at B and the horizontal
    check: inclination(''B'')
    final: true
    mistakes:
      - formula: atan(H/V_B)
        hint: That is the angle to the vertical.
examples:
  - params: {L: 30, h: 10, P1: 1, a1: 20, P2: 1.6, a2: 25, w: 0.6, u1: 0, u2: 15}
    right: {V_A: 7.35, V_B: 4.25, H: 4.275, R_A: 8.50283, alpha_A: 59.8163, R_B: 6.02811,
      alpha_B: 44.832}
    by_hand: {V_A: 7.35, V_B: 4.25, H: 4.275, R_A: 8.5, alpha_A: 59.82, R_B: 6.02, alpha_B: 44.83}
  - params: {L: 50, h: 15, P1: 10, a1: 12.5, P2: 0, a2: 0, w: 0, u1: 0, u2: 0}
    right: {V_A: 7.5, V_B: 2.5, H: 4.16667, R_A: 8.57969, alpha_A: 60.9454, R_B: 4.85913,
      alpha_B: 30.9638}
    by_hand: {V_A: 7.5, V_B: 2.5, H: 4.17, R_A: 8.581, alpha_A: 60.92, R_B: 4.861, alpha_B: 30.94}
  - params: {L: 40, h: 8, P1: 200, a1: 8, P2: 150, a2: 16, w: 50, u1: 20, u2: 40}
    right: {V_A: 500, V_B: 850, H: 875, R_A: 1007.78, alpha_A: 29.7449, R_B: 1219.89,
      alpha_B: 44.1697}
    by_hand: {V_A: 500, V_B: 850, H: 875}
  - params: {L: 16, h: 3, P1: 0, a1: 0, P2: 0, a2: 0, w: 30, u1: 0, u2: 8}
    right: {V_A: 180, V_B: 60, H: 160, R_A: 240.832, alpha_A: 48.3665, R_B: 170.88, alpha_B: 20.556}
    by_hand: {V_A: 180, V_B: 60, H: 160, R_A: 240.83, R_B: 170.88}
  - params: {L: 13, h: 3, P1: 15, a1: 3, P2: 0, a2: 0, w: 0, u1: 0, u2: 0}
    right: {V_A: 11.5385, V_B: 3.46154, H: 7.5, R_A: 13.7618, alpha_A: 56.9761, R_B: 8.26028,
      alpha_B: 24.7751}
    by_hand: {V_A: 11.54, V_B: 3.46, H: 7.5, R_A: 13.76, R_B: 8.26}
  - params: {L: 20, h: 5, P1: 20, a1: 3, P2: 32, a2: 7, w: 20, u1: 10, u2: 20}
    right: {V_A: 87.8, V_B: 164.2, H: 128.4, R_A: 155.549, alpha_A: 34.3643, R_B: 208.442,
      alpha_B: 51.9755}
    by_hand: {V_A: 87.8, V_B: 164.2, H: 128.4, R_A: 155.5, R_B: 208.44}
');
INSERT INTO "templates" VALUES('0565cf60257f55e89780093d7942db98e6d7bfc44b261fc61d769f6f9efc341d','title: Cable under a uniform load
level: basic
minutes: 8
params:
  L: {unit: m, from: 20, to: 120, step: 5}
  d: {unit: m, from: L/15, to: L/10, step: 0.25}
  w: {unit: kN/m, from: 5, to: 40, step: 1}
require: [0 < d < L/5, w > 0]
structure:
  cable: {span: L, dip: d, loads: [{udl: w}]}
text: >
  A light, flexible cable hangs between supports A and B at the same level, {{ L.eq }} apart, and
  dips {{ d.eq }} at midspan. It carries {{ w.eq }}, measured horizontally, over the whole span.
  For its length, use the first two terms of the series.
steps:
  V:
    say: By symmetry each support takes half of the load.
    formula: w*L/2
    unit: kN
    ask: the vertical reaction at each support
    check: reaction(''A'')
    sense: upward
  H:
    say: A cable carries no moment. Take moments about the lowest point for the left half.
    formula: w*L**2/(8*d)
    also: V*L/(4*d)
    unit: kN
    ask: the horizontal pull
    check: pull()
    mistakes:
      - formula: w*L/(8*d)
        hint: The load and its lever arm both grow with the span, so the span appears squared.
  T_max:
    say: The tension is greatest at the supports, where the cable is steepest.
    formula: sqrt(V**2 + H**2)
    unit: kN
    ask: the greatest tension
    check: greatest_tension()
    final: true
    mistakes:
      - formula: sqrt((w*L)**2 + H**2)
        hint: Each support carries only half of the load.
  theta_v:
    say: The cable lies along the resultant of $V$ and $H$.
    formula: atan(H/V)
    unit: deg
    ask: the angle between the cable and the vertical at a support
    check: 90 - slope(0)
    final: true
    mistakes:
      - formula: atan(V/H)
        hint: That is the angle to the horizontal.
  S:
    say: The cable is a shallow parabola, so two terms of the series give its length.
    formula: L + 8*d**2/(3*L)
    unit: m
    decimals: 2
    ask: the length of the cable
    check: cable_length()
    within: 0.011  # the third term of the series, at the deepest dip allowed
    final: true
examples:
  - params: {L: 30, d: 3, w: 10}
    right: {V: 150, H: 375, T_max: 403.887, theta_v: 68.1986, S: 30.8}
    by_hand: {V: 150, H: 375, T_max: 403.9, theta_v: 68.2, S: 30.8}
');
INSERT INTO "templates" VALUES('2ef2be909366e56646522cebfdda5097aee6da76ce28e8f16d88d0f53c94e30e','kind: formula
title: Reactions of a uniformly loaded cable
level: basic
intro: >-
  A cable with level supports, span $L$ and central dip $d$ carries $w$ for each unit of its span.
given: {L: 30, d: 3, w: 10}
structure:
  cable: {span: L, dip: d, loads: [{udl: w}]}
cases:
  - ask: Give its horizontal pull.
    formula: w*L**2/(8*d)
    check: pull()
    wrong:
      w*L/(8*d): The load and its lever arm both grow with the span.
      w*L**2/(2*d): That takes $L$ as half of the span.
      w*L**2/(4*d): The load on the half span has a moment too.
  - ask: Give the vertical reaction at each support.
    formula: w*L/2
    check: reaction(''A'')
    wrong:
      w*L: Two supports share the load.
      w*L**2/(8*d): That is the horizontal pull.
      w*L/4: The reactions carry the whole load.
explain: >-
  Symmetry gives the vertical reactions. Moments about the lowest point give the pull, which doubles
  if the dip is halved.
');
INSERT INTO "templates" VALUES('445359437b504b1ff634336be2f870a94796123006019e86993b5667cf7c5594','title: Beam with one load
params:
  L: {unit: m, from: 6, to: 12, step: 1}
  a: {unit: m, from: 1, to: L - 1, step: 0.5}
  P: {unit: kN, from: 20, to: 90, step: 5}
require: [0 < a < L]
prefer: [a != L/2]
structure:
  beam:
    length: L
    supports: {A: {at: 0, kind: pin}, B: {at: L}}
    loads: [{point: P, at: a}]
text: A simply supported beam AB spans {{ L.eq }}, and carries {{ P.eq }} at {{ a.eq }} from A.
signs: [moment]
steps:
  R_A:
    say: Take moments about B.
    formula: P*(L - a)/L
    unit: kN
    ask: the reaction at A
    check: reaction(''A'')
    mistakes:
      - {formula: P*a/L, hint: Moments about A give the reaction at B.}
  M:
    say: The moment is greatest under the load.
    formula: R_A*a
    unit: kN*m
    ask: the greatest bending moment
    check: greatest(moment())
    sense: moment
    final: true
diagrams:
  - {title: Bending moment, draw: moment(), unit: kN*m}
examples:
  - {params: {L: 10, a: 4, P: 50}, right: {R_A: 30, M: 120}}
');
INSERT INTO "templates" VALUES('ce510e398a9534ad55edbf9f7557b113809c66050c39b161440851d1a023610e','kind: concept
title: The shape of a loaded cable
level: basic
cases:
  - ask: Match each load to the shape of the cable.
    pairs:
      Point loads on a light cable: A polygon
      A heavy deck, uniform along the span: A parabola
      Its own weight alone: A catenary
    wrong: [A circular arc]
explain: >-
  A cable takes the shape of the simple beam''s moment diagram. Its own weight is uniform along the
  cable, not along the span.
');
INSERT INTO "templates" VALUES('ef8cfca1f7aed0719e13632718d57cd980824b52f6150897e2ea9a059652dc68','kind: concept
title: Supports
cases:
  - ask: Which support resists a moment?
    right: A fixed end
    wrong: {A pin: A pin lets the member turn., A roller: A roller gives one force.}
  - ask: How many reactions does a pin give in a plane?
    integer: 2
explain: A support gives one reaction for each movement that it prevents.
');
INSERT INTO "templates" VALUES('20d16fd379149103bd4aef46332137ae8139aaaa0e2796b2d3901ae9a90f3f47','kind: concept
title: The ideal cable
level: basic
cases:
  - ask: Which statements are true of an ideal cable?
    right: [It carries only tension, Its force acts along its tangent, Its bending moment is zero at every point]
    wrong:
      It carries a little shear beside a point load: It kinks there instead.
      It can carry compression over a short length: It would go slack.
explain: >-
  An ideal cable is fully flexible and inextensible, so it takes whatever shape needs no moment.
');
CREATE TABLE tickets (
	secret TEXT NOT NULL, 
	purpose TEXT NOT NULL, 
	content JSON NOT NULL, 
	expires DOUBLE NOT NULL, 
	PRIMARY KEY (secret)
);
CREATE INDEX ix_tickets_expires ON tickets (expires);
CREATE INDEX ix_papers_code ON papers (code);
CREATE INDEX ix_attempts_paper_id ON attempts (paper_id);
CREATE INDEX ix_outbox_due ON outbox (due);
COMMIT;
