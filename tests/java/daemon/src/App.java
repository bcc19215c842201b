class App { String inlined = Stamp.VALUE; Made made; }
