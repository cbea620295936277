//go:build linux

package main

import (
	"cmp"
	"fmt"
	"os/exec"
	"slices"
	"syscall"
	"time"
)

// cost is what one run of a process took.
type cost struct {
	wall   time.Duration
	peakKB int64
}

func (c cost) String() string { return fmt.Sprintf("%.3g s, %d MB", c.wall.Seconds(), c.peakKB>>10) }

func measure(command []string) (cost, error) {
	cmd := exec.Command(command[0], command[1:]...)
	start := time.Now()
	// A red gate is a result.
	if err := cmd.Run(); err != nil && cmd.ProcessState.ExitCode() != 1 {
		return cost{}, fmt.Errorf("%v: %w", command, err)
	}
	c := cost{wall: time.Since(start)}
	if usage, ok := cmd.ProcessState.SysUsage().(*syscall.Rusage); ok {
		c.peakKB = usage.Maxrss
	}
	return c, nil
}

// sideBySide runs two commands in turn, so that both meet the same load, and returns their medians.
func sideBySide(runs int, a, b []string) (cost, cost, error) {
	var costs [2][]cost
	for range runs {
		for i, command := range [][]string{a, b} {
			c, err := measure(command)
			if err != nil {
				return c, c, err
			}
			costs[i] = append(costs[i], c)
		}
	}
	for _, list := range costs {
		slices.SortFunc(list, func(a, b cost) int { return cmp.Compare(a.wall, b.wall) })
	}
	return costs[0][runs/2], costs[1][runs/2], nil
}
