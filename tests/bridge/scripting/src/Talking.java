import org.apache.tools.ant.taskdefs.condition.Condition;

public class Talking implements Condition {
    @Override
    public boolean eval() {
        System.out.println("asked");
        return true;
    }
}
