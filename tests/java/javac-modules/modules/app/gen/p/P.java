package p; class P {}
