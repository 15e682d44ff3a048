-------------------------------- MODULE FPCM --------------------------------
(* The Federated Privacy Control Model as a state machine. Actors ask to   *)
(* use data products, data subjects grant and withdraw consent, and time   *)
(* passes, in any order. A request is for one decision, or for a task: a   *)
(* use that lasts, and must stop as soon as it would no longer be granted. *)
(*                                                                         *)
(* `fpcm export --to tla` writes the constants for a model.                *)
EXTENDS Integers, Sequences

(* Worlds is a sequence of records. A behaviour stays within one of them.  *)
(*   subjects  the ids of data subjects; "" stands for none named          *)
(*   instants  how many there are; a time is a position among them         *)
(*   events    what a subject can send: kind, the purposes and products    *)
(*             that it covers, and the last instant at which it is valid   *)
(*   requests  what actors can ask, each with what the model says of it:   *)
(*     product, purpose    what it is for                                  *)
(*     purposes            that purpose and all those beneath it           *)
(*     isUse               FALSE for a delete, which only policies judge   *)
(*     live, allowed       the product's lifecycle and allowed purposes    *)
(*     retentionEnd        the last instant of use; 0 if it is unknown     *)
(*     needingConsent,     the purposes in which the subject has a say     *)
(*       openToObjection                                                   *)
(*     sources             the products whose withdrawals it inherits      *)
(*     rules               those whose conditions hold: id, effect, scope, *)
(*                         from, until, and the purposes that they match   *)
(*     secretFields        the fields above the role's clearance           *)
CONSTANTS Worlds, QueueLength

VARIABLES
  world,    \* the position of this behaviour's world
  now,      \* the time, which also fixes the policy in force
  consent,  \* for each subject, the events sent, oldest first
  queue,    \* the jobs that wait for a decision
  running,  \* the uses whose tasks are running
  decided,  \* the decision that the last step made, if it made one
  audit     \* what the last step appended to the audit log

vars == <<world, now, consent, queue, running, decided, audit>>

(* A use is a request about a subject. A job asks for it once, or as a task. *)
UsesIn(w) == [subject : 1..Len(Worlds[w].subjects), request : 1..Len(Worlds[w].requests)]
JobsIn(w) == [use : UsesIn(w), task : BOOLEAN]

Subjects == 1..Len(Worlds[world].subjects)
Events == 1..Len(Worlds[world].events)
Event(e) == Worlds[world].events[e]
Request(u) == Worlds[world].requests[u.request]
Waiting(job) == \E i \in 1..Len(queue) : queue[i] = job

TypeOK ==
  /\ world \in 1..Len(Worlds)
  /\ now \in 1..Worlds[world].instants
  /\ \A s \in Subjects : \A i \in 1..Len(consent[s]) : consent[s][i] \in Events
  /\ Len(queue) <= QueueLength
  /\ \A i \in 1..Len(queue) : queue[i] \in JobsIn(world)
  /\ running \subseteq UsesIn(world)
  /\ \A d \in decided \cup audit : d.job \in JobsIn(world) /\ d.granted \in BOOLEAN

-----------------------------------------------------------------------------
(* Consent. Of the events that cover a product and a purpose, the latest   *)
(* decides. A withdrawal also covers the products derived from its own.    *)

Covers(event, r, q) ==
  /\ q \in event.purposes
  /\ \/ r.product \in event.products
     \/ event.kind = "withdraw" /\ event.products \cap r.sources # {}

Covering(log, r, q) == SelectSeq(log, LAMBDA e : Covers(Event(e), r, q))
Unexpired(log, t) == SelectSeq(log, LAMBDA e : t <= Event(e).validUntil)
Latest(log) == IF log = <<>> THEN {} ELSE {Event(log[Len(log)])}
Consents(log, t) == \E event \in Latest(log) : event.kind = "grant" /\ t <= event.validUntil
Withdraws(log) == \E event \in Latest(log) : event.kind = "withdraw"

Consent(u, logs, t) ==
  /\ Worlds[world].subjects[u.subject] = ""
       => Request(u).needingConsent \cup Request(u).openToObjection = {}
  /\ \A q \in Request(u).needingConsent : Consents(Covering(logs[u.subject], Request(u), q), t)

(* An objection stands again when the grant that lifted it expires. *)
Objected(u, logs, t) ==
  \E q \in Request(u).openToObjection :
    Withdraws(Unexpired(Covering(logs[u.subject], Request(u), q), t))

Withdrawn(u) ==
  \/ Objected(u, consent, now)
  \/ \E q \in Request(u).needingConsent : Withdraws(Covering(consent[u.subject], Request(u), q))

-----------------------------------------------------------------------------
(* The decision. *)

PurposeAllowed(r) == r.isUse => r.purpose \in r.allowed
Retained(r, t) == r.isUse => t <= r.retentionEnd
InForce(r, t) == {rule \in r.rules : rule.from <= t /\ t <= rule.until}

(* The owner permits each purpose, and no domain's rule forbids any. *)
LocalPolicy(r, t) ==
  /\ \A q \in r.purposes : \E rule \in InForce(r, t) : rule.effect = "permit" /\ q \in rule.purposes
  /\ \A rule \in InForce(r, t) : rule.effect = "forbid" => rule.scope = "global"

GlobalPolicy(r, t) == \A rule \in InForce(r, t) : rule.scope # "global"

CanAccess(u, logs, t) ==
  /\ Request(u).isUse => Request(u).live
  /\ PurposeAllowed(Request(u))
  /\ Retained(Request(u), t)
  /\ Consent(u, logs, t) /\ ~Objected(u, logs, t)
  /\ LocalPolicy(Request(u), t)
  /\ GlobalPolicy(Request(u), t)

Decision(job) ==
  LET granted == CanAccess(job.use, consent, now)
      r == Request(job.use)
  IN [job |-> job, granted |-> granted, masked |-> IF granted /\ r.isUse THEN r.secretFields ELSE {}]

(* The tasks that go on once the logs and the time are these. *)
Surviving(logs, t) == {u \in running : CanAccess(u, logs, t)}

-----------------------------------------------------------------------------
(* The steps. *)

Init ==
  /\ world \in 1..Len(Worlds)
  /\ now = 1
  /\ consent = [s \in Subjects |-> <<>>]
  /\ queue = <<>>
  /\ running = {}
  /\ decided = {}
  /\ audit = {}

DecidesNothing == decided' = {} /\ audit' = {}

(* An actor asks for something that is neither waiting nor running. *)
AccessRequest(job) ==
  /\ Len(queue) < QueueLength
  /\ ~Waiting(job)
  /\ ~(job.task /\ job.use \in running)
  /\ queue' = Append(queue, job)
  /\ DecidesNothing
  /\ UNCHANGED <<world, now, consent, running>>

(* The oldest request is decided and logged, in one transaction. With \E   *)
(* in place of LET, TLC works the decision out once, not at each mention.  *)
ProcessHead ==
  /\ Len(queue) > 0
  /\ \E job \in {Head(queue)} : \E d \in {Decision(job)} :
       /\ queue' = Tail(queue)
       /\ decided' = {d}
       /\ audit' = {d}
       /\ running' = IF d.granted /\ job.task THEN running \cup {job.use} ELSE running
  /\ UNCHANGED <<world, now, consent>>

(* An earlier copy of an event can never decide again, so it is dropped. *)
Sent(s, e) == [consent EXCEPT ![s] = Append(SelectSeq(consent[s], LAMBDA x : x # e), e)]

(* A grant can stop a task too, if it has expired and replaces one that has not. *)
GrantConsent(s, e) ==
  /\ Event(e).kind = "grant"
  /\ consent' = Sent(s, e)
  /\ running' = Surviving(Sent(s, e), now)
  /\ DecidesNothing
  /\ UNCHANGED <<world, now, queue>>

(* The tasks that a withdrawal affects stop in the same transaction. *)
RevokeConsent(s, e) ==
  /\ Event(e).kind = "withdraw"
  /\ running' = Surviving(Sent(s, e), now)
  /\ consent' = Sent(s, e)
  /\ DecidesNothing
  /\ UNCHANGED <<world, now, queue>>

(* Grants and retention expire, and rules come into force and leave it. *)
AdvanceTime ==
  /\ now < Worlds[world].instants
  /\ now' = now + 1
  /\ running' = Surviving(consent, now + 1)
  /\ DecidesNothing
  /\ UNCHANGED <<world, consent, queue>>

EndTask(u) ==
  /\ running' = running \ {u}
  /\ DecidesNothing
  /\ UNCHANGED <<world, now, consent, queue>>

Next ==
  \/ \E job \in JobsIn(world) : AccessRequest(job)
  \/ ProcessHead
  \/ \E s \in Subjects : \E e \in Events : GrantConsent(s, e) \/ RevokeConsent(s, e)
  \/ AdvanceTime
  \/ \E u \in running : EndTask(u)

(* Only the server must act. No property may count on time passing, or on a task being ended. *)
Spec == Init /\ [][Next]_vars /\ WF_vars(ProcessHead)

-----------------------------------------------------------------------------
(* The properties. Access is granted by a running task, or by the decision just made. *)

Granted == running \cup {d.job.use : d \in {x \in decided : x.granted}}
EveryUse == UNION {UsesIn(w) : w \in 1..Len(Worlds)}
EveryJob == UNION {JobsIn(w) : w \in 1..Len(Worlds)}

(* O1, consent-before-use *)
ConsentBeforeUse == \A u \in Granted : Consent(u, consent, now)

(* F1, purpose-limitation *)
PurposeLimitation == \A u \in Granted : PurposeAllowed(Request(u))

(* O2, retention-bound *)
RetentionBound == \A u \in Granted : Retained(Request(u), now)

(* O3, revocation *)
Revocation == \A u \in EveryUse : (u \in UsesIn(world) /\ Withdrawn(u)) ~> (u \notin Granted)

(* O4, auditability, in two halves *)
EveryRequestDecided == \A job \in EveryJob : Waiting(job) ~> ~Waiting(job)
EveryDecisionLogged == decided \subseteq audit

(* G1, global-dominance *)
GlobalDominance == \A u \in Granted : LocalPolicy(Request(u), now) /\ GlobalPolicy(Request(u), now)

(* M1, masking *)
Masking ==
  \A d \in decided :
    (d.granted /\ Request(d.job.use).isUse) => Request(d.job.use).secretFields \subseteq d.masked
=============================================================================
