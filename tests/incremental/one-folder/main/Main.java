class Main { static final int N = 1; }
