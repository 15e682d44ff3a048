-- CreateTable
CREATE TABLE "Purpose" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,

    CONSTRAINT "Purpose_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BroaderPurpose" (
    "term" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "broader" TEXT NOT NULL,

    CONSTRAINT "BroaderPurpose_pkey" PRIMARY KEY ("term","position")
);

-- CreateTable
CREATE TABLE "Jurisdiction" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,

    CONSTRAINT "Jurisdiction_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BroaderJurisdiction" (
    "term" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "broader" TEXT NOT NULL,

    CONSTRAINT "BroaderJurisdiction_pkey" PRIMARY KEY ("term","position")
);

-- CreateTable
CREATE TABLE "DataCategory" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,

    CONSTRAINT "DataCategory_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BroaderDataCategory" (
    "term" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "broader" TEXT NOT NULL,

    CONSTRAINT "BroaderDataCategory_pkey" PRIMARY KEY ("term","position")
);

-- CreateTable
CREATE TABLE "Attribute" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,

    CONSTRAINT "Attribute_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AttributeValue" (
    "attribute" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "AttributeValue_pkey" PRIMARY KEY ("attribute","position")
);

-- CreateTable
CREATE TABLE "Role" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,
    "clearance" TEXT,

    CONSTRAINT "Role_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Domain" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,
    "owner" TEXT,

    CONSTRAINT "Domain_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Actor" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,
    "role" TEXT NOT NULL,
    "domain" TEXT NOT NULL,
    "jurisdiction" TEXT,

    CONSTRAINT "Actor_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Concept" (
    "id" TEXT NOT NULL,

    CONSTRAINT "Concept_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Element" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,
    "translations" TEXT,
    "importedFrom" TEXT,
    "type" TEXT,
    "layer" TEXT,
    "domain" TEXT,
    "lifecycle" TEXT NOT NULL,

    CONSTRAINT "Element_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Relationship" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,
    "translations" TEXT,
    "importedFrom" TEXT,
    "type" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "target" TEXT NOT NULL,
    "accessType" TEXT,
    "strength" TEXT,
    "directed" BOOLEAN,

    CONSTRAINT "Relationship_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DataProduct" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,
    "translations" TEXT,
    "importedFrom" TEXT,
    "domain" TEXT,
    "lifecycle" TEXT NOT NULL,
    "disposal" TEXT,
    "version" TEXT,
    "steward" TEXT,
    "personalData" BOOLEAN NOT NULL,
    "anonymised" BOOLEAN NOT NULL,
    "jurisdiction" TEXT,
    "risk" TEXT,
    "retentionUntil" TEXT,
    "retentionPeriod" TEXT,

    CONSTRAINT "DataProduct_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AllowedPurpose" (
    "dataProduct" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "purpose" TEXT NOT NULL,
    "basis" TEXT NOT NULL,

    CONSTRAINT "AllowedPurpose_pkey" PRIMARY KEY ("dataProduct","position")
);

-- CreateTable
CREATE TABLE "Field" (
    "dataProduct" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "type" TEXT,
    "sensitivity" TEXT,
    "personalData" BOOLEAN,

    CONSTRAINT "Field_pkey" PRIMARY KEY ("dataProduct","name")
);

-- CreateTable
CREATE TABLE "FieldCategory" (
    "dataProduct" TEXT NOT NULL,
    "field" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "category" TEXT NOT NULL,

    CONSTRAINT "FieldCategory_pkey" PRIMARY KEY ("dataProduct","field","position")
);

-- CreateTable
CREATE TABLE "Port" (
    "dataProduct" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "direction" TEXT NOT NULL,
    "type" TEXT,
    "location" TEXT,
    "description" TEXT,

    CONSTRAINT "Port_pkey" PRIMARY KEY ("dataProduct","position")
);

-- CreateTable
CREATE TABLE "ServiceLevel" (
    "dataProduct" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "unit" TEXT,

    CONSTRAINT "ServiceLevel_pkey" PRIMARY KEY ("dataProduct","position")
);

-- CreateTable
CREATE TABLE "Derivation" (
    "dataProduct" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "source" TEXT NOT NULL,

    CONSTRAINT "Derivation_pkey" PRIMARY KEY ("dataProduct","position")
);

-- CreateTable
CREATE TABLE "Regulation" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,

    CONSTRAINT "Regulation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Clause" (
    "id" TEXT NOT NULL,
    "regulation" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,

    CONSTRAINT "Clause_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Requirement" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,
    "translations" TEXT,
    "importedFrom" TEXT,
    "domain" TEXT,
    "revision" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "modality" TEXT,

    CONSTRAINT "Requirement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Citation" (
    "requirement" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "clause" TEXT NOT NULL,

    CONSTRAINT "Citation_pkey" PRIMARY KEY ("requirement","position")
);

-- CreateTable
CREATE TABLE "NeededLayer" (
    "requirement" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "layer" TEXT NOT NULL,

    CONSTRAINT "NeededLayer_pkey" PRIMARY KEY ("requirement","position")
);

-- CreateTable
CREATE TABLE "Refinement" (
    "requirement" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "refines" TEXT NOT NULL,

    CONSTRAINT "Refinement_pkey" PRIMARY KEY ("requirement","position")
);

-- CreateTable
CREATE TABLE "Predicate" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,
    "formula" TEXT,
    "check" TEXT,
    "never" TEXT,
    "possible" TEXT,

    CONSTRAINT "Predicate_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Trace" (
    "id" TEXT NOT NULL,
    "requirement" TEXT NOT NULL,
    "revision" INTEGER,
    "component" TEXT NOT NULL,
    "predicate" TEXT,

    CONSTRAINT "Trace_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Scenario" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,
    "start" TEXT NOT NULL,
    "steps" TEXT NOT NULL,

    CONSTRAINT "Scenario_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ScenarioRequirement" (
    "scenario" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "requirement" TEXT NOT NULL,

    CONSTRAINT "ScenarioRequirement_pkey" PRIMARY KEY ("scenario","position")
);

-- CreateTable
CREATE TABLE "Waiver" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,
    "gap" TEXT NOT NULL,
    "approver" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "until" TEXT NOT NULL,

    CONSTRAINT "Waiver_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Policy" (
    "id" TEXT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,
    "scope" TEXT NOT NULL,
    "domain" TEXT,

    CONSTRAINT "Policy_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Rule" (
    "id" TEXT NOT NULL,
    "policy" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "tags" TEXT NOT NULL,
    "properties" TEXT,
    "effect" TEXT NOT NULL,
    "when" TEXT NOT NULL,
    "unless" TEXT NOT NULL,
    "from" TEXT,
    "until" TEXT,

    CONSTRAINT "Rule_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Enforcement" (
    "policy" TEXT NOT NULL,
    "rule" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "predicate" TEXT NOT NULL,

    CONSTRAINT "Enforcement_pkey" PRIMARY KEY ("policy","rule","position")
);

-- CreateTable
CREATE TABLE "Revision" (
    "number" INTEGER NOT NULL,
    "committedAt" BIGINT NOT NULL,
    "author" TEXT NOT NULL,
    "message" TEXT,
    "forced" BOOLEAN NOT NULL,
    "governed" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Revision_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "EntityChange" (
    "revision" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "before" TEXT,
    "after" TEXT,

    CONSTRAINT "EntityChange_pkey" PRIMARY KEY ("revision","kind","key")
);

-- CreateTable
CREATE TABLE "DataSubject" (
    "number" INTEGER NOT NULL,
    "id" TEXT NOT NULL,
    "pseudonym" TEXT NOT NULL,

    CONSTRAINT "DataSubject_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "ConsentEvent" (
    "sequence" INTEGER NOT NULL,
    "subject" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "purpose" TEXT,
    "dataProduct" TEXT,
    "occurredAt" BIGINT NOT NULL,
    "expiresAt" BIGINT,
    "atCommit" BOOLEAN NOT NULL,
    "statedAt" BIGINT,
    "recordedAt" BIGINT NOT NULL,
    "source" TEXT,
    "evidence" TEXT,
    "auditIndex" BIGINT NOT NULL,

    CONSTRAINT "ConsentEvent_pkey" PRIMARY KEY ("sequence")
);

-- CreateTable
CREATE TABLE "Suppression" (
    "sequence" INTEGER NOT NULL,
    "subjectHash" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "statedAt" BIGINT,
    "purpose" TEXT,
    "dataProduct" TEXT,
    "occurredAt" BIGINT NOT NULL,
    "atCommit" BOOLEAN NOT NULL,

    CONSTRAINT "Suppression_pkey" PRIMARY KEY ("sequence")
);

-- CreateTable
CREATE TABLE "Task" (
    "number" INTEGER NOT NULL,
    "id" TEXT NOT NULL,
    "request" TEXT NOT NULL,
    "actor" TEXT,
    "dataProduct" TEXT,
    "purpose" TEXT,
    "hasSubjects" BOOLEAN NOT NULL,
    "startedAt" BIGINT NOT NULL,
    "startedBy" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "latest" INTEGER NOT NULL,
    "deadline" BIGINT,

    CONSTRAINT "Task_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "TaskMember" (
    "task" INTEGER NOT NULL,
    "subject" INTEGER NOT NULL,
    "deadline" BIGINT,
    "leftIn" INTEGER NOT NULL,
    "reasons" TEXT NOT NULL,

    CONSTRAINT "TaskMember_pkey" PRIMARY KEY ("subject","task")
);

-- CreateTable
CREATE TABLE "TaskEvent" (
    "sequence" INTEGER NOT NULL,
    "task" INTEGER NOT NULL,
    "at" BIGINT NOT NULL,
    "cause" TEXT NOT NULL,
    "transitions" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "members" INTEGER NOT NULL,
    "removed" INTEGER NOT NULL,
    "reasons" TEXT NOT NULL,
    "modelRevision" INTEGER NOT NULL,
    "auditIndex" BIGINT NOT NULL,

    CONSTRAINT "TaskEvent_pkey" PRIMARY KEY ("sequence")
);

-- CreateTable
CREATE TABLE "AudienceBlock" (
    "audience" BIGINT NOT NULL,
    "block" INTEGER NOT NULL,
    "bits" TEXT NOT NULL,

    CONSTRAINT "AudienceBlock_pkey" PRIMARY KEY ("audience","block")
);

-- CreateTable
CREATE TABLE "Head" (
    "id" INTEGER NOT NULL,
    "repository" TEXT NOT NULL,
    "publicKey" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "auditSize" BIGINT NOT NULL,
    "committedAt" BIGINT NOT NULL,
    "lastSubject" INTEGER NOT NULL,
    "lastConsentEvent" INTEGER NOT NULL,
    "suppressions" INTEGER NOT NULL,
    "tokenChanges" INTEGER NOT NULL,
    "lastTaskEvent" INTEGER NOT NULL DEFAULT 0,
    "runningTasks" INTEGER NOT NULL DEFAULT 0,
    "nextDeadline" BIGINT NOT NULL DEFAULT 0,

    CONSTRAINT "Head_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "index" BIGINT NOT NULL,
    "leaf" TEXT NOT NULL,
    "hashes" TEXT NOT NULL,
    "at" BIGINT NOT NULL,
    "kind" TEXT NOT NULL,
    "actor" TEXT,
    "dataProduct" TEXT,
    "purpose" TEXT,
    "permitted" BOOLEAN,
    "subject" INTEGER,
    "segment" INTEGER NOT NULL,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("index")
);

-- CreateTable
CREATE TABLE "Token" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "scopes" TEXT NOT NULL,
    "domain" TEXT,
    "createdAt" BIGINT NOT NULL,
    "expiresAt" BIGINT,
    "revokedAt" BIGINT,

    CONSTRAINT "Token_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "BroaderPurpose_broader_idx" ON "BroaderPurpose"("broader");

-- CreateIndex
CREATE INDEX "BroaderJurisdiction_broader_idx" ON "BroaderJurisdiction"("broader");

-- CreateIndex
CREATE INDEX "BroaderDataCategory_broader_idx" ON "BroaderDataCategory"("broader");

-- CreateIndex
CREATE INDEX "Actor_role_idx" ON "Actor"("role");

-- CreateIndex
CREATE INDEX "Actor_domain_idx" ON "Actor"("domain");

-- CreateIndex
CREATE INDEX "Actor_jurisdiction_idx" ON "Actor"("jurisdiction");

-- CreateIndex
CREATE INDEX "Element_domain_idx" ON "Element"("domain");

-- CreateIndex
CREATE INDEX "Relationship_source_idx" ON "Relationship"("source");

-- CreateIndex
CREATE INDEX "Relationship_target_idx" ON "Relationship"("target");

-- CreateIndex
CREATE INDEX "DataProduct_domain_idx" ON "DataProduct"("domain");

-- CreateIndex
CREATE INDEX "DataProduct_jurisdiction_idx" ON "DataProduct"("jurisdiction");

-- CreateIndex
CREATE INDEX "AllowedPurpose_purpose_idx" ON "AllowedPurpose"("purpose");

-- CreateIndex
CREATE INDEX "FieldCategory_category_idx" ON "FieldCategory"("category");

-- CreateIndex
CREATE INDEX "Derivation_source_idx" ON "Derivation"("source");

-- CreateIndex
CREATE INDEX "Clause_regulation_idx" ON "Clause"("regulation");

-- CreateIndex
CREATE INDEX "Requirement_domain_idx" ON "Requirement"("domain");

-- CreateIndex
CREATE INDEX "Citation_clause_idx" ON "Citation"("clause");

-- CreateIndex
CREATE INDEX "Refinement_refines_idx" ON "Refinement"("refines");

-- CreateIndex
CREATE INDEX "Trace_requirement_idx" ON "Trace"("requirement");

-- CreateIndex
CREATE INDEX "Trace_component_idx" ON "Trace"("component");

-- CreateIndex
CREATE INDEX "Trace_predicate_idx" ON "Trace"("predicate");

-- CreateIndex
CREATE INDEX "ScenarioRequirement_requirement_idx" ON "ScenarioRequirement"("requirement");

-- CreateIndex
CREATE INDEX "Policy_domain_idx" ON "Policy"("domain");

-- CreateIndex
CREATE UNIQUE INDEX "Rule_policy_id_key" ON "Rule"("policy", "id");

-- CreateIndex
CREATE INDEX "Enforcement_predicate_idx" ON "Enforcement"("predicate");

-- CreateIndex
CREATE INDEX "EntityChange_kind_key_idx" ON "EntityChange"("kind", "key");

-- CreateIndex
CREATE UNIQUE INDEX "DataSubject_id_key" ON "DataSubject"("id");

-- CreateIndex
CREATE INDEX "ConsentEvent_subject_idx" ON "ConsentEvent"("subject");

-- CreateIndex
CREATE INDEX "Suppression_subjectHash_idx" ON "Suppression"("subjectHash");

-- CreateIndex
CREATE UNIQUE INDEX "Task_id_key" ON "Task"("id");

-- CreateIndex
CREATE INDEX "Task_state_number_idx" ON "Task"("state", "number");

-- CreateIndex
CREATE INDEX "Task_deadline_idx" ON "Task"("deadline");

-- CreateIndex
CREATE INDEX "TaskMember_task_leftIn_subject_idx" ON "TaskMember"("task", "leftIn", "subject");

-- CreateIndex
CREATE INDEX "TaskMember_deadline_idx" ON "TaskMember"("deadline");

-- CreateIndex
CREATE INDEX "TaskEvent_task_sequence_idx" ON "TaskEvent"("task", "sequence");

-- CreateIndex
CREATE INDEX "AudienceBlock_block_idx" ON "AudienceBlock"("block");

-- CreateIndex
CREATE INDEX "AuditEntry_segment_subject_index_idx" ON "AuditEntry"("segment", "subject", "index");

-- CreateIndex
CREATE INDEX "AuditEntry_kind_index_idx" ON "AuditEntry"("kind", "index");

-- CreateIndex
CREATE UNIQUE INDEX "Token_hash_key" ON "Token"("hash");

-- AddForeignKey
ALTER TABLE "BroaderPurpose" ADD CONSTRAINT "BroaderPurpose_term_fkey" FOREIGN KEY ("term") REFERENCES "Purpose"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "BroaderPurpose" ADD CONSTRAINT "BroaderPurpose_broader_fkey" FOREIGN KEY ("broader") REFERENCES "Purpose"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "BroaderJurisdiction" ADD CONSTRAINT "BroaderJurisdiction_term_fkey" FOREIGN KEY ("term") REFERENCES "Jurisdiction"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "BroaderJurisdiction" ADD CONSTRAINT "BroaderJurisdiction_broader_fkey" FOREIGN KEY ("broader") REFERENCES "Jurisdiction"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "BroaderDataCategory" ADD CONSTRAINT "BroaderDataCategory_term_fkey" FOREIGN KEY ("term") REFERENCES "DataCategory"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "BroaderDataCategory" ADD CONSTRAINT "BroaderDataCategory_broader_fkey" FOREIGN KEY ("broader") REFERENCES "DataCategory"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "AttributeValue" ADD CONSTRAINT "AttributeValue_attribute_fkey" FOREIGN KEY ("attribute") REFERENCES "Attribute"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Actor" ADD CONSTRAINT "Actor_role_fkey" FOREIGN KEY ("role") REFERENCES "Role"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Actor" ADD CONSTRAINT "Actor_domain_fkey" FOREIGN KEY ("domain") REFERENCES "Domain"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Actor" ADD CONSTRAINT "Actor_jurisdiction_fkey" FOREIGN KEY ("jurisdiction") REFERENCES "Jurisdiction"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Element" ADD CONSTRAINT "Element_id_fkey" FOREIGN KEY ("id") REFERENCES "Concept"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Element" ADD CONSTRAINT "Element_domain_fkey" FOREIGN KEY ("domain") REFERENCES "Domain"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Relationship" ADD CONSTRAINT "Relationship_id_fkey" FOREIGN KEY ("id") REFERENCES "Concept"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Relationship" ADD CONSTRAINT "Relationship_source_fkey" FOREIGN KEY ("source") REFERENCES "Concept"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Relationship" ADD CONSTRAINT "Relationship_target_fkey" FOREIGN KEY ("target") REFERENCES "Concept"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "DataProduct" ADD CONSTRAINT "DataProduct_id_fkey" FOREIGN KEY ("id") REFERENCES "Concept"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "DataProduct" ADD CONSTRAINT "DataProduct_domain_fkey" FOREIGN KEY ("domain") REFERENCES "Domain"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "DataProduct" ADD CONSTRAINT "DataProduct_jurisdiction_fkey" FOREIGN KEY ("jurisdiction") REFERENCES "Jurisdiction"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "AllowedPurpose" ADD CONSTRAINT "AllowedPurpose_dataProduct_fkey" FOREIGN KEY ("dataProduct") REFERENCES "DataProduct"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "AllowedPurpose" ADD CONSTRAINT "AllowedPurpose_purpose_fkey" FOREIGN KEY ("purpose") REFERENCES "Purpose"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Field" ADD CONSTRAINT "Field_dataProduct_fkey" FOREIGN KEY ("dataProduct") REFERENCES "DataProduct"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "FieldCategory" ADD CONSTRAINT "FieldCategory_dataProduct_field_fkey" FOREIGN KEY ("dataProduct", "field") REFERENCES "Field"("dataProduct", "name") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "FieldCategory" ADD CONSTRAINT "FieldCategory_category_fkey" FOREIGN KEY ("category") REFERENCES "DataCategory"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Port" ADD CONSTRAINT "Port_dataProduct_fkey" FOREIGN KEY ("dataProduct") REFERENCES "DataProduct"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "ServiceLevel" ADD CONSTRAINT "ServiceLevel_dataProduct_fkey" FOREIGN KEY ("dataProduct") REFERENCES "DataProduct"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Derivation" ADD CONSTRAINT "Derivation_dataProduct_fkey" FOREIGN KEY ("dataProduct") REFERENCES "DataProduct"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Derivation" ADD CONSTRAINT "Derivation_source_fkey" FOREIGN KEY ("source") REFERENCES "DataProduct"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Clause" ADD CONSTRAINT "Clause_regulation_fkey" FOREIGN KEY ("regulation") REFERENCES "Regulation"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Requirement" ADD CONSTRAINT "Requirement_id_fkey" FOREIGN KEY ("id") REFERENCES "Concept"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Requirement" ADD CONSTRAINT "Requirement_domain_fkey" FOREIGN KEY ("domain") REFERENCES "Domain"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Citation" ADD CONSTRAINT "Citation_requirement_fkey" FOREIGN KEY ("requirement") REFERENCES "Requirement"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Citation" ADD CONSTRAINT "Citation_clause_fkey" FOREIGN KEY ("clause") REFERENCES "Clause"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "NeededLayer" ADD CONSTRAINT "NeededLayer_requirement_fkey" FOREIGN KEY ("requirement") REFERENCES "Requirement"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Refinement" ADD CONSTRAINT "Refinement_requirement_fkey" FOREIGN KEY ("requirement") REFERENCES "Requirement"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Refinement" ADD CONSTRAINT "Refinement_refines_fkey" FOREIGN KEY ("refines") REFERENCES "Requirement"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Trace" ADD CONSTRAINT "Trace_requirement_fkey" FOREIGN KEY ("requirement") REFERENCES "Requirement"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Trace" ADD CONSTRAINT "Trace_component_fkey" FOREIGN KEY ("component") REFERENCES "Concept"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Trace" ADD CONSTRAINT "Trace_predicate_fkey" FOREIGN KEY ("predicate") REFERENCES "Predicate"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "ScenarioRequirement" ADD CONSTRAINT "ScenarioRequirement_scenario_fkey" FOREIGN KEY ("scenario") REFERENCES "Scenario"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "ScenarioRequirement" ADD CONSTRAINT "ScenarioRequirement_requirement_fkey" FOREIGN KEY ("requirement") REFERENCES "Requirement"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Policy" ADD CONSTRAINT "Policy_domain_fkey" FOREIGN KEY ("domain") REFERENCES "Domain"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Rule" ADD CONSTRAINT "Rule_policy_fkey" FOREIGN KEY ("policy") REFERENCES "Policy"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Enforcement" ADD CONSTRAINT "Enforcement_policy_rule_fkey" FOREIGN KEY ("policy", "rule") REFERENCES "Rule"("policy", "id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "Enforcement" ADD CONSTRAINT "Enforcement_predicate_fkey" FOREIGN KEY ("predicate") REFERENCES "Predicate"("id") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "EntityChange" ADD CONSTRAINT "EntityChange_revision_fkey" FOREIGN KEY ("revision") REFERENCES "Revision"("number") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "ConsentEvent" ADD CONSTRAINT "ConsentEvent_subject_fkey" FOREIGN KEY ("subject") REFERENCES "DataSubject"("number") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "TaskMember" ADD CONSTRAINT "TaskMember_task_fkey" FOREIGN KEY ("task") REFERENCES "Task"("number") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "TaskMember" ADD CONSTRAINT "TaskMember_subject_fkey" FOREIGN KEY ("subject") REFERENCES "DataSubject"("number") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

-- AddForeignKey
ALTER TABLE "TaskEvent" ADD CONSTRAINT "TaskEvent_task_fkey" FOREIGN KEY ("task") REFERENCES "Task"("number") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;
