package report

import (
	"bufio"
	"cmp"
	"embed"
	"fmt"
	"html/template"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"nascheck/checkers"
)

//go:embed page
var pageFiles embed.FS

// The page stays quick by detailing this much at most.
const (
	maxDetailedUEs = 200
	maxHealthyUEs  = 40
	maxRows        = 6000
	maxCards       = 50
)

type page struct {
	*Report
	Counts    Counts
	Diagnoses int
	Views     []*traceView
	Style     template.CSS
	Script    template.JS
}

type traceView struct {
	*Trace
	Anchor string
	// Short is its path without the folders that all traces share.
	Short string
	// Class and Label say how it fared, and Headline why.
	Class, Label, Headline string
	Cards                  []card
	UEs                    []*ueView
	// LeftOut says which UEs and entries have no details.
	LeftOut []string
}

// card is a finding or a problem in the summary.
type card struct {
	Class, Label, Headline, UEs string
	Details                     []Detail
	Links                       []link
	// Open shows its details at once. Few are, so that the ladder stays near the top.
	Open bool
}

type link struct{ Anchor, Text string }

// HTML writes the report as one page that needs no network.
func HTML(w io.Writer, r *Report) error {
	style, err1 := pageFiles.ReadFile("page/style.css")
	script, err2 := pageFiles.ReadFile("page/script.js")
	layout, err3 := template.New("page.html").Funcs(template.FuncMap{"safe": Safe, "service": ServiceText}).ParseFS(pageFiles, "page/page.html")
	if err := cmp.Or(err1, err2, err3); err != nil {
		return err
	}
	p := page{Report: r, Counts: Count(r.Traces...), Style: template.CSS(style), Script: template.JS(script)}
	left := budget{maxDetailedUEs, maxRows}
	folder := commonFolder(r.Traces)
	// The gravest traces come first, and so are the first to be detailed.
	for i, t := range r.Traces {
		p.Views = append(p.Views, &traceView{Trace: t, Anchor: fmt.Sprintf("t%d", i+1), Short: t.Path[len(folder):], Label: t.outcome()})
	}
	slices.SortStableFunc(p.Views, func(a, b *traceView) int { return slices.Index(outcomes, a.Label) - slices.Index(outcomes, b.Label) })
	for _, t := range p.Views {
		t.fill(&left)
		for _, u := range t.Trace.UEs {
			p.Diagnoses += len(u.Diagnoses)
		}
	}
	buffered := bufio.NewWriter(w)
	if err := layout.Execute(buffered, p); err != nil {
		return err
	}
	return buffered.Flush()
}

func commonFolder(traces []*Trace) string {
	if len(traces) == 0 {
		return ""
	}
	folder, _ := filepath.Split(traces[0].Path)
	for _, t := range traces {
		for !strings.HasPrefix(t.Path, folder) {
			folder = folder[:strings.LastIndexAny(folder[:len(folder)-1], `/\`)+1]
		}
	}
	return folder
}

// outcomes are how a trace can fare, the gravest first.
var outcomes = []string{"FAIL", "NOT READ", "DIAGNOSIS", "INCONCLUSIVE", "NO NAS", "NOT JUDGED", "WAIVED", "PASS"}

func (t *Trace) outcome() string {
	c := Count(t)
	diagnosed := slices.ContainsFunc(t.UEs, func(u *UE) bool { return len(u.Diagnoses) > 0 })
	holds := []bool{c.Failed > 0, t.Error != "", diagnosed, c.Inconclusive > 0, t.HoldsNoNAS(), c == Counts{}, c.Waived > 0, true}
	return outcomes[slices.Index(holds, true)]
}

type budget struct{ ues, rows int }

// classes are what a UE can be filtered by, the gravest first.
var classes = []string{"fail", "diagnosis", "inconclusive", "waived", "pass"}

func (u *UE) classes() []string {
	c := u.counts()
	var has []string
	for i, n := range []int{c.Failed, len(u.Diagnoses), c.Inconclusive, c.Waived, c.Passed} {
		if n > 0 {
			has = append(has, classes[i])
		}
	}
	return has
}

func (v *traceView) fill(left *budget) {
	t := v.Trace
	problems := t.Problems()
	groups := map[string][]*Group{
		"fail": t.Groups(withVerdict(checkers.Fail)), "inconclusive": t.Groups(withVerdict(checkers.Inconclusive)), "waived": t.Groups(isWaived),
	}
	// The UEs that the summary names come first, so that its links lead somewhere.
	ranks := make(map[*UE]int, len(t.UEs))
	for _, u := range t.UEs {
		ranks[u] = slices.Index(classes, append(u.classes(), "pass")[0]) + 1
	}
	for _, g := range slices.Concat(groups["fail"], groups["inconclusive"], groups["waived"]) {
		ranks[g.UE] = 0
	}
	for _, p := range problems {
		ranks[p.UE] = 0
	}
	v.detail(ranks, left)
	for _, class := range classes {
		v.addCards(class, groups[class], problems)
	}
	v.Class = cmp.Or(map[string]string{"NOT READ": "fail", "NO NAS": "inconclusive", "NOT JUDGED": "inconclusive"}[v.Label], strings.ToLower(v.Label))
	if v.Headline = cmp.Or(t.Error, t.Answer()); len(v.Cards) > 0 && v.Cards[0].Class != "diagnosis" {
		v.Headline = v.Cards[0].Headline
	}
}

func (v *traceView) detail(ranks map[*UE]int, left *budget) {
	var troubled, healthy int
	for _, u := range slices.SortedStableFunc(slices.Values(v.Trace.UEs), func(a, b *UE) int { return ranks[a] - ranks[b] }) {
		switch fine := ranks[u] == len(classes); {
		case fine && (len(v.UEs) >= maxHealthyUEs || left.ues <= 0 || left.rows <= 0):
			healthy++
		case left.ues <= 0 || left.rows <= 0:
			troubled++
		default:
			view := newUEView(v.Trace, u, v.Anchor+"-"+u.ID)
			v.UEs, left.ues, left.rows = append(v.UEs, view), left.ues-1, left.rows-len(view.Rows)
		}
	}
	if len(v.UEs) > 0 && len(v.UEs[0].Steps) == 0 {
		v.LeftOut = append(v.LeftOut, "A merged report holds no messages; judge this trace again to see its ladders.")
	}
	if troubled > 0 {
		v.LeftOut = append(v.LeftOut, count(troubled, "more UE")+" with findings or diagnoses are counted above and not detailed; use --ue for one.")
	}
	if healthy > 0 {
		v.LeftOut = append(v.LeftOut, count(healthy, "UE")+" without problems are not detailed.")
	}
}

func (v *traceView) addCards(class string, groups []*Group, problems []*Problem) {
	var cards []card
	add := func(headline string, u *UE, ues []string, all []Detail, evidence []checkers.Evidence) {
		c := card{Class: class, Label: strings.ToUpper(class), Headline: headline, UEs: strings.Join(ues[:min(len(ues), maxDetailedUEs)], " ")}
		c.Details = slices.DeleteFunc(all, func(d Detail) bool { return d.Topic == "evidence" })
		for i, text := range v.places(evidence) {
			c.Links = append(c.Links, link{v.anchor(u, evidence[i]), text})
		}
		cards = append(cards, c)
	}
	for _, g := range groups {
		add(g.Headline(), g.UE, g.UEs, v.Details(g), g.Evidence())
	}
	if class == "diagnosis" {
		for _, p := range problems {
			add(p.Headline(), p.UE, p.UEs, v.ProblemDetails(p), p.Evidence)
		}
	}
	if len(cards) > maxCards {
		v.LeftOut = append(v.LeftOut, fmt.Sprintf("%d rarer entries of the kind %q are only in the JSON report.", len(cards)-maxCards, class))
	}
	if len(v.Cards) == 0 && len(cards) > 0 {
		cards[0].Open = true
	}
	v.Cards = append(v.Cards, cards[:min(len(cards), maxCards)]...)
}

// anchor is that of the row that shows some evidence, or empty.
func (v *traceView) anchor(u *UE, e checkers.Evidence) string {
	if i := slices.IndexFunc(v.UEs, func(view *ueView) bool { return view.UE == u }); i >= 0 {
		return v.UEs[i].anchors[placeOf(e)]
	}
	return ""
}
