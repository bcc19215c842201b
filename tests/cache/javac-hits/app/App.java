public class App {
    Object[] all = {Lib.LIMIT, Lib.old()};
}
