-- AlterTable
ALTER TABLE "Proposal" ADD COLUMN "changeList" INTEGER;

-- AlterTable
ALTER TABLE "Revision" ADD COLUMN "format" TEXT;

-- CreateTable
CREATE TABLE "Roster" (
    "number" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "task" INTEGER,
    "stage" TEXT,
    "event" INTEGER,
    "expiry" BIGINT,
    "lastSubject" INTEGER NOT NULL DEFAULT 0
);

-- CreateTable
CREATE TABLE "Stage" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "holder" TEXT NOT NULL,
    "host" TEXT NOT NULL,
    "process" INTEGER NOT NULL,
    "run" TEXT NOT NULL,
    "heldAt" BIGINT NOT NULL
);

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_Head" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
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
    "rulesVersion" INTEGER NOT NULL DEFAULT 1,
    "subjectsDropped" INTEGER NOT NULL DEFAULT 0
);
INSERT INTO "new_Head" ("auditSize", "committedAt", "id", "lastConsentEvent", "lastSubject", "lastTaskEvent", "nextDeadline", "publicKey", "repository", "revision", "rulesVersion", "runningTasks", "suppressions", "tokenChanges") SELECT "auditSize", "committedAt", "id", "lastConsentEvent", "lastSubject", "lastTaskEvent", "nextDeadline", "publicKey", "repository", "revision", "rulesVersion", "runningTasks", "suppressions", "tokenChanges" FROM "Head";
DROP TABLE "Head";
ALTER TABLE "new_Head" RENAME TO "Head";
CREATE TABLE "new_ProposedChange" (
    "proposal" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "before" TEXT,
    "after" TEXT,
    "imported" BOOLEAN,

    PRIMARY KEY ("proposal", "kind", "key")
);
INSERT INTO "new_ProposedChange" ("after", "before", "imported", "key", "kind", "proposal") SELECT "after", "before", "imported", "key", "kind", "proposal" FROM "ProposedChange";
DROP TABLE "ProposedChange";
ALTER TABLE "new_ProposedChange" RENAME TO "ProposedChange";
CREATE TABLE "new_Task" (
    "number" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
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
    "roster" INTEGER,
    "expiry" BIGINT NOT NULL DEFAULT 0
);
INSERT INTO "new_Task" ("actor", "dataProduct", "deadline", "hasSubjects", "id", "latest", "number", "purpose", "request", "startedAt", "startedBy", "state") SELECT "actor", "dataProduct", "deadline", "hasSubjects", "id", "latest", "number", "purpose", "request", "startedAt", "startedBy", "state" FROM "Task";
DROP TABLE "Task";
ALTER TABLE "new_Task" RENAME TO "Task";
CREATE UNIQUE INDEX "Task_id_key" ON "Task"("id");
CREATE INDEX "Task_state_number_idx" ON "Task"("state", "number");
CREATE INDEX "Task_state_expiry_idx" ON "Task"("state", "expiry");
CREATE INDEX "Task_deadline_idx" ON "Task"("deadline");
CREATE TABLE "new_TaskMember" (
    "task" INTEGER NOT NULL,
    "subject" INTEGER NOT NULL,
    "deadline" BIGINT,
    "leftIn" INTEGER NOT NULL,
    "reasons" TEXT NOT NULL,

    PRIMARY KEY ("subject", "task"),
    CONSTRAINT "TaskMember_subject_fkey" FOREIGN KEY ("subject") REFERENCES "DataSubject" ("number") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED
);
INSERT INTO "new_TaskMember" ("deadline", "leftIn", "reasons", "subject", "task") SELECT "deadline", "leftIn", "reasons", "subject", "task" FROM "TaskMember";
DROP TABLE "TaskMember";
ALTER TABLE "new_TaskMember" RENAME TO "TaskMember";
CREATE INDEX "TaskMember_task_leftIn_subject_deadline_idx" ON "TaskMember"("task", "leftIn", "subject", "deadline");
CREATE INDEX "TaskMember_task_reasons_deadline_idx" ON "TaskMember"("task", "reasons", "deadline");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE INDEX "Roster_task_idx" ON "Roster"("task");

-- CreateIndex
CREATE INDEX "Roster_stage_idx" ON "Roster"("stage");
