package a.b;
/** Another. */
public interface B {}
