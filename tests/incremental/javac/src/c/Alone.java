package c;

class Alone {
    class Inner { }
}
