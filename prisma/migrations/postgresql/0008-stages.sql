-- DropForeignKey
ALTER TABLE "ProposedChange" DROP CONSTRAINT "ProposedChange_proposal_fkey";

-- AlterTable
ALTER TABLE "Proposal" ADD COLUMN     "changeList" INTEGER;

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
