package lawful

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"nascheck/internal/scenario"
)

func TestASeedAlwaysGivesTheSamePlayableScript(t *testing.T) {
	for seed := range Seed(1000) {
		text := Script(seed)
		if Script(seed) != text {
			t.Fatalf("seed %d gives two scripts", seed)
		}
		scripts, err := scenario.Parse("lawful", text)
		if err == nil {
			_, err = scripts[0].Play()
		}
		if err != nil {
			t.Fatalf("%v\n%s", err, text)
		}
	}
}

// events are patterns, each for a line of some script.
var events = []string{
	"^lte", "^nb-iot", "^nr", "; bench", "; concealed", "; keys", "^ue-release 9", "^ue-release 12", "^ue-release 17",
	"unsent", "^rrc-reject", "^ul .* lost", "^dl .*accept.* lost", "^dl .*reject.* lost", "^undelivered", "plain ignored",
	"^unseen", "^report registered", "^report deregistered", "^usim", "^other-rat", "^handover", "^see ",
	"^release$", "^release wait", "^release load-balancing", "^release radio-lost", "^drop",
	"^page$", "^page imsi", "^page cs", "^cells$", "^power-off", "^# power-off", "^manual-plmn", "^manual-csg",
	"attach-request type=combined", "attach-request type=emergency", " imei ", "guti=p-tmsi", "same-suci", "low-priority",
	"type=periodic", "type=combined-imsi-attach", "type=mo-csfb", "type=mt-csfb", "cp-service-request", "pdn-request request=emergency",
	"for=high-priority", "for=exception-data", "list=", "equivalent=", "t3402=", "t3412ext=", "t3324=", "strictly-periodic",
	"accept.* cause=2 ", "accept.* cause=16", "accept.* cause=17", "accept.* cause=18", "accept.* cause=22",
	"authentication-reject plain", "authentication-reject protected", "authentication-failure",
	"guti-reallocation-complete", "registration-requested", "switch-off", "type=re-attach", "type=imsi-detach",
	"T3247 ends", "T3440 ends", "purged", "access is barred", "fifth attempt", "doubts the reject", "a detach collides", "two detaches",
	"in mid-procedure", "during a detach", "never answered", "detaches locally", "retry forward", "transmission failure",
	"guti=p-tmsi.* additional-guti", "tau-request.* ie=8155", "radio-update",
	"apn-follows", "esm-information-response.* apn=", `esm-information-response pti=\d+$`, "attach-reject.* esm=26.* backoff=.* plain",
	"attach-reject.* esm=27.* backoff=off", "another APN brings", "pdn-request.* apn=ims slice=2", `pdn-request pti=\d+ pdn=`, "request=handover",
	"^ul bearer-accept", "^ul dedicated-accept", "^ul allocation-request", "^ul modification-request.* drop", "^ul modification-request.* ie=27", "^ul raw",
	"^ul release-request", "^dl release-reject.* cause=49", "release-command.* cause=39", "release-command.* cause=26 backoff=off", "session-authentication-complete",
	"dedicated-reject.* cause=44", "dedicated-reject.* cause=43", "modify-reject.* cause=83", "bearer-reject.* cause=47", "modify-reject.* cause=81",
	"^ul session-status.* cause=43", "^ul session-status.* cause=47", "^dl session-status", "allocation-reject.* cause=43",
	"pdn-reject.* cause=26 backoff=0", "pdn-reject.* cause=27$", "pdn-reject.* cause=50", "pdn-reject.* cause=54", "pdn-reject.* cause=65", "pdn-reject.* cause=66",
	"pdn-reject.* cause=67 backoff=", "pdn-reject.* cause=69 backoff=off", "pdn-reject.* ie=6b", "all-plmns", "equivalents-too", "modification-reject.* cause=67 backoff=",
	"not-forwarded.* cause=22 backoff=", "not-forwarded.* cause=65", "not-forwarded.* cause=91", "tau-request.* status=", "service-request.* status=",
	"request is retransmitted", "command is retransmitted", "request is never answered", "no longer needed", "handover cuts", "retransmission forward",
	"lost for all the retransmissions", "pdn-request.* lost", "modify-accept.* lost", "release-command.* lost", "two requests", "two commands",
	"collides, and is ignored", "modification collides", "release collides", "a detach ends the request", "dead session", "spent PTI", "identity in use",
	"drops a session locally", "no status follows", "network has dropped", "refused request is made again", "command ends a back-off",
	"emergency session under back-off", "restart under back-off", "new PLMN under back-off",
}

func TestTheSeedsReachEveryCauseAndEvent(t *testing.T) {
	var all []string
	refusals, refusal := map[string]bool{}, regexp.MustCompile(`^dl (\S+-reject|detach-request type=no-re-attach) (cause=\d+)`)
	for seed := range Seed(12_000) {
		lines := strings.Split(Script(seed), "\n  ")
		for _, line := range lines {
			if m := refusal.FindStringSubmatch(line); m != nil && !strings.Contains(line, "lost") && !strings.Contains(line, "ignored") {
				refusals[fmt.Sprint(strings.HasPrefix(lines[1], "nr"), m[1], m[2], strings.HasSuffix(line, "plain"))] = true
			}
			if !strings.HasPrefix(line, "wait") {
				all = append(all, line)
			}
		}
	}
	slices.Sort(all)
	all = slices.Compact(all)
	for _, pattern := range events {
		if !slices.ContainsFunc(all, regexp.MustCompile(pattern).MatchString) {
			t.Errorf("no script has %q", pattern)
		}
	}
	const byDetach = "detach-request type=no-re-attach"
	for fiveGS, causes := range map[bool][]cause{false: epsCauses, true: fiveGSCauses} {
		for _, c := range causes {
			for _, message := range []string{"attach-reject", "tau-reject", "service-reject", byDetach} {
				for _, plain := range []bool{false, message != byDetach} {
					if !refusals[fmt.Sprint(fiveGS, message, number("cause", c), plain)] {
						t.Errorf("no script has %s #%d (5GS %t, plain %t)", message, c, fiveGS, plain)
					}
				}
			}
		}
	}
}
