class A { Object inner = new Object() {}; }
