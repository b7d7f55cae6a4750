// Package browsertest tests the built site in Chromium. Run it with "make browser".
//
// The tests are behind the build tag "browser". They serve dist/site, or the folder
// in $QUEUELAB_SITE, and most begin with open or openModel in page_test.go.
package browsertest
