public class Used { static final int VALUE = 1; }
