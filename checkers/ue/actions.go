package ue

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// operation is what the actions file has said so far.
type operation struct {
	// cells are on the air since a time, best first, and former were before that.
	cells, former []event.Cell
	cellsSince    event.Time
	manual        nas.PLMN
	// woken says that the user has chosen a network, or coverage was lost, since the last request: either may end its sleep.
	woken bool
}

var notOperated operation

// operated is for reading, and operate for writing.
func (u *UE) operated() *operation {
	if u.rare == nil {
		return &notOperated
	}
	return &u.rare.operation
}

func (u *UE) operate() *operation { return &u.rarely().operation }

func (u *UE) cells() []event.Cell { return u.operated().cells }

// cellsAbove returns the cells on the air that are better than one of them.
func (u *UE) cellsAbove(c event.Cell) []event.Cell {
	return u.cells()[:max(slices.Index(u.cells(), c), 0)]
}

// SetCells says which cells are on the air from a time on, best first.
func (u *UE) SetCells(cells []event.Cell, at event.Time) {
	o := u.operate()
	o.cells, o.former, o.cellsSince = cells, o.cells, at
	if len(cells) == 0 {
		o.woken = true
		u.Sees(event.Cell{})
	} else {
		u.Sees(cells[0])
	}
}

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
	// A loss of power leaves the stored security context marked as invalid (4.4.2.1).
	stored := u.keyStored
	u.deregister(Deregistered)
	u.keyStored, u.unwanted = stored, false
	u.resetAttempts()
	// Annex C does not have the UE keep T3402.
	u.doubtLongRetry(nas.Timer(defaultLongRetry))
	u.Connected, u.Secure, u.CSRefusal, u.ChallengeFailures, u.justSelected = No, No, 0, 0, false
	u.Off, u.restarted, u.unknownEntries, u.leaving, u.disappointed, u.away, u.detaching = true, true, false, false, false, false, false
	if r := u.rare; r != nil {
		r.t3247, r.refusal, r.refusedAreas = none[event.Time](), refusal{unverified: r.refusal.unverified}, nil
		r.untilRestart = false
		r.refusedPLMNs = slices.DeleteFunc(r.refusedPLMNs, func(p refusedPLMN) bool { return !p.lasting })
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
func (u *UE) RemoveUSIM() { u.cardRemoved, u.withoutUSIM = true, u.Off }

func (u *UE) mayHaveSwapped() bool { return !u.Bench || u.cardRemoved }

// SelectPLMN is the user's manual choice of a PLMN (TS 22.011 3.2.2.2), or with zero the return to automatic selection.
func (u *UE) SelectPLMN(p nas.PLMN) {
	u.perform(action{plmn: p})
	u.mayResetAttempts() // only a new PLMN must reset the counter
	u.operate().manual, u.operate().woken, u.justSelected = p, true, p != 0
}

// SelectCSG is the user's manual choice of a CSG (5.5.3.2.2 k).
func (u *UE) SelectCSG(csg event.CSG) {
	u.perform(action{csg: some(csg)})
	u.operate().woken = true
	u.rare.memberOf, u.rare.onlyChosen = some(csg), true
}
