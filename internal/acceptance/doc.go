// Package acceptance tests the whole way from a file to its findings: on every
// scenario in every carrier, on real traces, and on damaged and edited ones.
package acceptance
