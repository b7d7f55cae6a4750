// Package shippingtest installs the last commit in each documented way, deletes the source, and uses what is left.
// Run it with "make test-shipping".
package shippingtest
