package main

import "nascheck/cmd/nascheck/internal/report"

// conclude names the traces that gave nothing, and returns the exit code as an error, or nil if all is green.
func conclude(r *report.Report) error {
	unread := unreadTraces(r.Traces)
	switch {
	case unread == exitUnreadable:
		return unread
	case report.Count(r.Traces...).Failed > 0, len(r.Gate.Problems) > 0 && unread == exitGreen:
		return exitRed
	case unread != exitGreen:
		return unread
	}
	return nil
}

func unreadTraces(traces []*report.Trace) exitCode {
	code, said := exitGreen, map[string]bool{}
	for _, t := range traces {
		if t.Error != "" {
			if !said[t.Error] {
				complain(t.Error)
			}
			code, said[t.Error] = exitUnreadable, true
		} else if t.HoldsNoNAS() {
			complain(t.Path + ": " + t.NoNASText())
			if code == exitGreen {
				code = exitNoNAS
			}
		}
	}
	return code
}
