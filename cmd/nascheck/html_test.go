package main

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// hostile is an ATTACH REQUEST for an APN that is markup, and its reject.
const hostile = `1.0 ul 00101-1 07 41 71 08 09 10 10 10 32 54 00 10 02 f0 70 00 1e 02 01 d0 11 28 18 17 3c696d67207372633d78206f6e6572726f723d7828293e
1.1 dl 07 44 13 78 00 04 02 01 d1 1b
`

func TestPageInChromium(t *testing.T) {
	browser, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("chromium is not installed")
	}
	folder := t.TempDir()
	trace, page := filepath.Join(folder, "hostile.hex"), filepath.Join(folder, "report.html")
	if err := os.WriteFile(trace, []byte(hostile), 0o600); err != nil {
		t.Fatal(err)
	}
	// The test binary is nascheck under that name, and the sample fails.
	if out, _ := exec.CommandContext(t.Context(), "nascheck", "-o", page, trace, "../../samples/9.2.1.1.9-deviating.pcap").CombinedOutput(); len(out) == 0 {
		t.Fatal("nascheck did not run")
	}
	ctx, cancel := chromedp.NewExecAllocator(t.Context(), append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(browser), chromedp.Flag("no-sandbox", os.Geteuid() == 0), chromedp.Flag("disable-component-update", true))...)
	defer cancel()
	ctx, cancel = chromedp.NewContext(ctx)
	defer cancel()
	ctx, cancel = context.WithTimeout(ctx, 2*time.Minute)
	defer cancel()
	for _, step := range []struct {
		name   string
		action chromedp.Action[chromedp.Void]
		holds  string
	}{
		{"text stays text", chromedp.Navigate("file://" + page),
			`document.images.length === 0 && document.body.innerText.includes('APN "<img src=x onerror=x()>" refused')`},
		{"identities are masked", chromedp.Sleep(0), `!/001010123450001|10 10 32 54/.test(document.documentElement.outerHTML)`},
		{"the index has the failing trace first", chromedp.Sleep(0), `/^FAIL\s+\S+deviating/.test(document.querySelector('#index').innerText)`},
		{"a search finds a decoded field", chromedp.SendKeys("input#search", "esm cause #27"),
			`document.querySelectorAll('.message:not([hidden])').length === 1 && document.querySelector('#found').innerText.startsWith('1 of')`},
		{"a link ends the search", chromedp.Click(".trace:not([hidden]) .to-ladder"), `!document.querySelector('.message[hidden], .trace[hidden]')`},
		{"a finding jumps to its frames", chromedp.Click(".card.fail a.jump"),
			`document.querySelectorAll('.marked').length === 2 && document.activeElement.innerText.includes('ATTACH REJECT')`},
		{"a key opens the message", chromedp.KeyEvent(kb.Enter),
			`/EMM cause\s+#3[^]*NO-IMSI[^]*frame.number == 5/.test(document.querySelector('.message[open]')?.innerText)`},
		{"the band has the bar", chromedp.Sleep(0), `document.querySelector('.lane .bar').title.startsWith('USIM invalid for 10')`},
		{"the verdict filters", chromedp.SendKeys("#verdict", "f"),
			`[...document.querySelectorAll('.card, .ue')].filter(e => !e.hidden).length === 2`},
		{"the UE filters", chromedp.SendKeys("#ue", "ue7"), `document.querySelector('#shown').innerText.startsWith('0 of 2')`},
	} {
		if err := chromedp.Do(ctx, step.action, chromedp.Poll[chromedp.Void](step.holds, chromedp.WithPollingInterval(50*time.Millisecond))); err != nil {
			t.Fatalf("%s: %v", step.name, err)
		}
	}
}
