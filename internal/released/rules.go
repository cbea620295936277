package released

import (
	"encoding/json"
	"fmt"
)

// Rule is an entry of "rules --format json".
type Rule struct {
	ID       string   `json:"id"`
	Formerly []string `json:"formerly"`
}

// Rules lists the rules that "nascheck rules" does with these arguments.
func (p Program) Rules(args ...string) ([]Rule, error) {
	o := p.Run(append([]string{"rules", "--format", "json"}, args...)...)
	if o.Status != 0 {
		return nil, fmt.Errorf("exit status %d: %s", o.Status, o.Stderr)
	}
	var list []Rule
	err := json.Unmarshal(o.Stdout, &list)
	return list, err
}
