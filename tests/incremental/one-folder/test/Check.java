class Check { int n = Main.N; }
