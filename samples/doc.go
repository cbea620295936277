// Package samples holds small traces to try, and the scenarios that generate them.
package samples

//go:generate go run ../internal/scenario/generate
