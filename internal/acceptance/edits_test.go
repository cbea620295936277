package acceptance

import (
	"bytes"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"nascheck/checkers"
	"nascheck/checkers/ue"
	"nascheck/decode"
	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/scenario"
)

var (
	editRounds = flag.Int("edits.rounds", 1, "how often each log gets each kind of edit")
	editFolder = flag.String("edits.keep", "", "write the edited logs that fail to this `folder`")
)

// edit changes a log, perhaps with another UE's.
type edit struct {
	name  string
	apply func(r *rand.Rand, own, other []record) []record
	// mixes says that it uses the other log.
	mixes bool
	// breaks are the standing assumptions that it can break without leaving a sign.
	breaks ue.Assumptions
}

func stretch(r *rand.Rand, n int) (from, to int) {
	from = r.IntN(n)
	return from, from + 1 + r.IntN(1+r.IntN(n-from))
}

func shifted(records []record, by time.Duration) []record {
	moved := slices.Clone(records)
	for i := range moved {
		moved[i].time = moved[i].time.Add(by)
	}
	return moved
}

// someTime is between a second and a day, as likely short as long.
func someTime(r *rand.Rand) time.Duration {
	return time.Duration(1+r.Int64N(1<<r.IntN(17))) * time.Second
}

const missing = ue.AssumeWholeLog | ue.AssumeWholeView

var edits = []edit{
	{"cut a stretch out", func(r *rand.Rand, own, _ []record) []record {
		from, to := stretch(r, len(own))
		return slices.Concat(own[:from], own[to:])
	}, false, missing},
	{"repeat a stretch", func(r *rand.Rand, own, _ []record) []record {
		from, to := stretch(r, len(own))
		return slices.Concat(own[:to], own[from:])
	}, false, 0},
	{"append another log", func(r *rand.Rand, own, other []record) []record {
		if r.IntN(3) > 0 {
			other = shifted(other, own[len(own)-1].time.Sub(other[0].time)+someTime(r))
		}
		return slices.Concat(own, other)
	}, true, ue.AssumeWholeLog},
	{"interleave two UEs", func(r *rand.Rand, own, other []record) []record {
		mixed := slices.Concat(own, shifted(other, own[r.IntN(len(own))].time.Sub(other[r.IntN(len(other))].time)+time.Duration(r.Int64N(int64(time.Second)))))
		slices.SortStableFunc(mixed, func(a, b record) int { return a.time.Compare(b.time) })
		return mixed
	}, true, ue.AssumeWholeLog},
	{"drop one kind of record", func(r *rand.Rand, own, _ []record) []record {
		kind := own[r.IntN(len(own))].kind
		return slices.DeleteFunc(slices.Clone(own), func(rec record) bool { return rec.kind == kind })
	}, false, missing},
	{"shift the clock", func(r *rand.Rand, own, _ []record) []record {
		at := r.IntN(len(own))
		return slices.Concat(own[:at], shifted(own[at:], someTime(r)*time.Duration(1-2*r.IntN(2))))
	}, false, ue.AssumeSteadyClock | ue.AssumeNoRestart | ue.AssumeActions | ue.AssumeDelivered},
}

// subject is a log that has no failure, and how to judge it.
type subject struct {
	name  string
	story *scenario.Story
	*logFile
}

// signs lists the frames at which a reader could see that something is amiss: a gap, a clock
// that runs back, or a NAS sequence number that does not follow. It shares no code with the model.
func signs(t *testing.T, s *scenario.Story, file []byte) (frames []uint32) {
	t.Helper()
	type flow struct {
		ue        event.UE
		direction nas.Direction
	}
	sequences, latest := map[flow]uint8{}, event.NoTime
	_, _ = decode.Read(t.Context(), bytes.NewReader(file), decode.Options{SingleUE: s.SingleUE}, func(e *event.Event) { // a refusal has no findings
		m := e.Message
		amiss := e.Kind == event.Gap || e.Kind == event.ClockStep
		if e.Kind == event.Message {
			amiss, latest = e.Time < latest, e.Time
			last, known := sequences[flow{e.UE, m.Direction}]
			if m.HasSequence {
				amiss = amiss || known && m.Role != nas.RoleSecure && m.Role != nas.RoleSecured && (m.Sequence-last)%32 > 1
				sequences[flow{e.UE, m.Direction}] = m.Sequence
			}
		}
		if amiss {
			frames = append(frames, e.Frame)
		}
	})
	return frames
}

// excused reports whether a failure prints an assumption that the edit breaks, and the edit left no sign between its messages.
func excused(t *testing.T, s *subject, ed *edit, file []byte, f *checkers.Finding) bool {
	t.Helper()
	first, last := f.Evidence[0].Frame, f.Evidence[len(f.Evidence)-1].Frame
	return slices.ContainsFunc(ed.breaks.Texts(), func(a string) bool { return slices.Contains(f.Assumptions, a) }) &&
		!slices.ContainsFunc(signs(t, s.story, file), func(frame uint32) bool { return frame > first && frame <= last })
}

// editAll gives each subject each edit, and demands that no rule fails without an excuse.
func editAll(t *testing.T, subjects, others []*subject) {
	t.Helper()
	byFormat, excuses, count, excusedLogs := map[string][]*subject{}, map[string]int{}, 0, 0
	for _, s := range others {
		byFormat[s.format] = append(byFormat[s.format], s)
	}
	for round := range *editRounds {
		for i, s := range subjects {
			for n := range edits {
				ed, r := &edits[n], rand.New(rand.NewPCG(uint64(round), uint64(i*len(edits)+n)))
				other := byFormat[s.format][r.IntN(len(byFormat[s.format]))]
				// Two captures at a network would share their associations and ids, which no two UEs do.
				if ed.mixes && (other == s || strings.HasPrefix(ed.name, "interleave") && strings.HasPrefix(s.format, "network")) {
					continue
				}
				file := s.write(ed.apply(r, s.records, other.records))
				results, _ := judge(t, s.story, file) // a refusal is no failure
				failures := slices.DeleteFunc(findings(results), func(f checkers.Finding) bool { return f.Verdict != checkers.Fail })
				count++
				if at := slices.IndexFunc(failures, func(f checkers.Finding) bool { return !excused(t, s, ed, file, &f) }); at >= 0 {
					name := fmt.Sprintf("%d-%d-%d", round, i, n)
					t.Errorf("%s: %s (%s; with %s): %s fails: %s", name, ed.name, s.name, other.name, failures[at].Rule, failures[at].Summary)
					keep(t, name, file)
				} else if len(failures) > 0 {
					excuses[ed.name+": "+filepath.Base(failures[0].Rule)]++
					excusedLogs++
					keep(t, fmt.Sprintf("excused-%d-%d-%d", round, i, n), file)
				}
			}
		}
	}
	t.Logf("%d edits of %d logs; %d fail by an assumption that the edit broke without a sign", count, len(subjects), excusedLogs)
	for _, kind := range slices.Sorted(maps.Keys(excuses)) {
		t.Logf("%5d %s", excuses[kind], kind)
	}
}

func keep(t *testing.T, name string, file []byte) {
	t.Helper()
	if *editFolder != "" {
		if err := os.WriteFile(filepath.Join(*editFolder, name), file, 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func TestEditedRealLogsGainNoFailure(t *testing.T) {
	var subjects []*subject
	for _, path := range realFiles(t) {
		if l := splitLog(path, must(os.ReadFile(path))); l != nil && len(l.records) > 1 && !breaksRules(path) {
			subjects = append(subjects, &subject{filepath.Base(path), &scenario.Story{}, l})
		}
	}
	editAll(t, subjects, subjects)
}

func conformingLogs(all []*scenario.Story) (subjects []*subject) {
	for _, s := range all {
		for _, name := range []string{"s1ap", "gsmtap", "qmdl", "hex"} {
			if c := scenario.Find(name); conforms(s) && !s.Uncut && c.Shows(s) {
				if l := splitLog(c.Extension, must(c.Write(s))); l != nil && len(l.records) > 1 {
					subjects = append(subjects, &subject{s.Name + " as " + name, s, l})
				}
			}
		}
	}
	return subjects
}

func TestEditedScenariosGainNoFailure(t *testing.T) {
	// Another UE's story is lawful only under the options that it was written for.
	others := slices.DeleteFunc(storiesOf(1), func(s *scenario.Story) bool { return s.Actions != nil || s.Release != 0 || s.RAT != event.LTE })
	editAll(t, conformingLogs(stories()), conformingLogs(others))
}
