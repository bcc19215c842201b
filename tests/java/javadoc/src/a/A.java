package a;
/** A class. */
public interface A {}
