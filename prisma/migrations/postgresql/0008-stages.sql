-- CreateTable
CREATE TABLE "Stage" (
    "id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "host" TEXT NOT NULL,
    "process" INTEGER NOT NULL,
    "heldAt" BIGINT NOT NULL,
    "abandoned" BOOLEAN NOT NULL,

    CONSTRAINT "Stage_pkey" PRIMARY KEY ("id")
);
