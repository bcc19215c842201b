/^\s+at /d
s/[0-9.]+ (milli )?sec(\(s\))?/…/
s/ (time|timestamp)="[^"]*"//g
