-- AlterTable
ALTER TABLE "Proposal" ADD COLUMN "changeList" INTEGER;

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
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;
