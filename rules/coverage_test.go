package rules

import (
	"cmp"
	"fmt"
	"os"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const coverageIntro = `# Coverage

<!-- Generated from the test cases in rules: go test ./rules -update -->

Each test case is listed with the checks of its official steps, which are model-labelled. A check is **made** only if a scenario that plays the whole procedure passes it, with ` + "`--require CASE`" + ` green, and one that deviates at that step fails under the case's id. Steps that repeat a check count once.

A case is **whole** if rules make every check that an LTE or NR trace can show, given an actions file and keys. **Unseen** checks are those that none can show, such as the display, user data, or a step on 2G or 3G. ` + "`nascheck rules CASE`" + ` lists every check of a case.

| | Cases | Whole | In part | No check made | Nothing to see | Checks made | Not made | Unseen |
|---|---|---|---|---|---|---|---|---|
`

// tally is the coverage of some test cases.
type tally struct{ cases, whole, partial, none, invisible, made, missing, unseen int }

func (t *tally) add(c *Case) {
	made, missing, unseen := c.Count()
	t.cases, t.made, t.missing, t.unseen = t.cases+1, t.made+made, t.missing+missing, t.unseen+unseen
	switch {
	case c.Whole():
		t.whole++
	case made > 0:
		t.partial++
	case missing > 0 || c.Read == ReadTitle:
		t.none++
	default:
		t.invisible++
	}
}

func standing(c *Case) string {
	made, missing, _ := c.Count()
	text := fmt.Sprintf("%d of %d", made, made+missing)
	switch {
	case c.Read == ReadTitle:
		return "steps not read"
	case made+missing == 0:
		return "nothing to see"
	case c.Whole():
		text = "**whole**, " + strconv.Itoa(made)
	}
	if c.Read == ReadPurposes {
		text += " (from its purposes)"
	}
	return text
}

// leftOut lists the steps that no rule checks, those with one reason together.
func leftOut(c *Case) string {
	var reasons []string
	steps := map[string][]string{}
	for _, k := range c.Checks {
		if k.By != nil {
			continue
		}
		why := "Unseen: " + k.Unseen
		if k.Missing != "" {
			why = "**Not made**: " + k.Missing
		}
		if steps[why] == nil {
			reasons = append(reasons, why)
		}
		steps[why] = append(steps[why], k.Step)
	}
	for i, why := range reasons {
		reasons[i] = fmt.Sprintf("%s (%s).", why, strings.Join(slices.Compact(steps[why]), ", "))
	}
	return strings.Join(reasons, " ")
}

var digits = regexp.MustCompile(`\d+`)

// inOrder compares ids by the values of their numbers.
func inOrder(a, b Case) int {
	pad := func(id string) string {
		return digits.ReplaceAllStringFunc(id, func(n string) string { return fmt.Sprintf("%03s", n) })
	}
	return cmp.Compare(pad(a.ID), pad(b.ID))
}

func TestCoverageFiguresAreCurrent(t *testing.T) {
	_, cases := parsedNow(t)
	slices.SortFunc(cases, inOrder)
	var summary, tables strings.Builder
	var headline []string
	for _, specification := range []string{"36.523-1", "38.523-1"} {
		var sum tally
		fmt.Fprintf(&tables, "\n## TS %s\n\n| Case | Title | Checks made | Left out, with the steps |\n|---|---|---|---|\n", specification)
		for i := range cases {
			if c := &cases[i]; path.Dir(c.ID) == specification {
				sum.add(c)
				fmt.Fprintf(&tables, "| %s | %s | %s | %s |\n", path.Base(c.ID), c.Title, standing(c), leftOut(c))
			}
		}
		fmt.Fprintf(&summary, "| TS %s | %d | %d | %d | %d | %d | %d | %d | %d |\n",
			specification, sum.cases, sum.whole, sum.partial, sum.none, sum.invisible, sum.made, sum.missing, sum.unseen)
		headline = append(headline, fmt.Sprintf("%d of the %d NAS test cases of TS %s", sum.whole, sum.cases, specification))
	}
	holds(t, "../docs/coverage.md", func(string) string { return coverageIntro + summary.String() + tables.String() })
	figures := regexp.MustCompile(`(?m)^- Rules make every check .*$`)
	holds(t, "../README.md", func(page string) string {
		if !figures.MatchString(page) {
			t.Error("the README has no line on coverage")
		}
		return figures.ReplaceAllLiteralString(page, "- Rules make every check that a trace can show in "+strings.Join(headline, ", and in ")+
			". Most cases need an actions file; [Coverage](docs/coverage.md) says what each leaves out.")
	})
}

// holds demands that a page is as a function of it says, or makes it so.
func holds(t *testing.T, name string, rewrite func(string) string) {
	t.Helper()
	page, err := os.ReadFile(name)
	want := rewrite(string(page))
	if *update && err == nil {
		err = os.WriteFile(name, []byte(want), 0o644)
	} else if string(page) != want {
		t.Errorf("%s is out of date; run go test ./rules -update", name)
	}
	if err != nil {
		t.Error(err)
	}
}
