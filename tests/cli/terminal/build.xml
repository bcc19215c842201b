<project><target name="fails"><fail/></target></project>
