package ue

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// perform ends the prohibitions that an operator's action lifts.
func (u *UE) perform(a action) {
	s := u.situation(&event.Event{})
	s.action = a
	s.endProhibitions()
}

// Restart is a power cycle or a USIM's removal. The UE stays off until PowerOn or its next message.
func (u *UE) Restart() {
	u.perform(action{restart: true})
	if u.State == StateUnknown {
		u.Identities = Identities{}
	}
	// An attach that is still unanswered may have been the fifth to fail.
	u.mayHaveDeleted = u.mayHaveDeleted || u.Pending.Procedure == Attach && u.attemptsLeft <= 1
	u.security.restart(u)
	u.slicing.restart(u)
	u.features.restart(u)
	u.deregister(Deregistered)
	u.resetAttempts()
	// Annex C does not have the UE keep T3402.
	u.doubtLongRetry(nas.Timer(defaultLongRetry))
	u.Connected, u.Secure, u.CSRefusal, u.ChallengeFailures, u.justSelected = No, No, 0, 0, false
	u.Off, u.restarted, u.unknownEntries, u.leaving, u.away, u.detaching = true, true, false, false, false, false
	if u.rare != nil {
		u.rare.t3247, u.rare.refusal, u.rare.refusedAreas = none[event.Time](), refusal{unverified: u.rare.refusal.unverified}, nil
	}
}

// PowerOn ends a restart, whose beginning may have gone unseen.
func (u *UE) PowerOn() {
	if !u.Off {
		u.Restart()
	}
	u.Off = false
}

// RemoveUSIM says that the USIM was out in a restart, so that it may be another afterwards.
func (u *UE) RemoveUSIM() { u.cardRemoved = true }

func (u *UE) mayHaveSwapped() bool { return !u.Bench || u.cardRemoved }

// SelectPLMN is the user's manual choice of a PLMN (TS 22.011 3.2.2.2).
func (u *UE) SelectPLMN(p nas.PLMN) {
	u.perform(action{plmn: p})
	u.mayResetAttempts() // only a new PLMN must reset the counter
	u.manual, u.justSelected = p, true
}

// SelectCSG is the user's manual choice of a CSG (5.5.3.2.2 k).
func (u *UE) SelectCSG(csg event.CSG) { u.perform(action{csg: some(csg)}) }
