-- DropForeignKey
ALTER TABLE "ProposedChange" DROP CONSTRAINT "ProposedChange_proposal_fkey";

-- DropForeignKey
ALTER TABLE "TaskMember" DROP CONSTRAINT "TaskMember_task_fkey";

-- DropIndex
DROP INDEX "TaskMember_deadline_idx";

-- DropIndex
DROP INDEX "TaskMember_task_leftIn_subject_idx";

-- AlterTable
ALTER TABLE "Head" ADD COLUMN     "subjectsDropped" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "Proposal" ADD COLUMN     "changeList" INTEGER;

-- AlterTable
ALTER TABLE "Revision" ADD COLUMN     "format" TEXT;

-- AlterTable
ALTER TABLE "Task" ADD COLUMN     "expiry" BIGINT NOT NULL DEFAULT 0,
ADD COLUMN     "roster" INTEGER;

-- CreateTable
CREATE TABLE "Roster" (
    "number" INTEGER NOT NULL,
    "task" INTEGER,
    "stage" TEXT,
    "event" INTEGER,
    "expiry" BIGINT,
    "lastSubject" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "Roster_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "Stage" (
    "id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "holder" TEXT NOT NULL,
    "host" TEXT NOT NULL,
    "process" INTEGER NOT NULL,
    "run" TEXT NOT NULL,
    "heldAt" BIGINT NOT NULL,

    CONSTRAINT "Stage_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Roster_task_idx" ON "Roster"("task");

-- CreateIndex
CREATE INDEX "Roster_stage_idx" ON "Roster"("stage");

-- CreateIndex
CREATE INDEX "Task_state_expiry_idx" ON "Task"("state", "expiry");

-- CreateIndex
CREATE INDEX "TaskMember_task_leftIn_subject_deadline_idx" ON "TaskMember"("task", "leftIn", "subject", "deadline");

-- CreateIndex
CREATE INDEX "TaskMember_task_reasons_deadline_idx" ON "TaskMember"("task", "reasons", "deadline");
