/at java\.base\//d
/<property /d
s/[0-9.]+ sec$/… sec/
s/ (time|timestamp|hostname)="[^"]*"//g
