// Package samples holds small traces to try, the scripts that generate them, and the tests that run every script.
package samples

//go:generate go run ./internal/generate
