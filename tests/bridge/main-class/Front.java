import java.util.Properties;

/** A launcher with an option of its own. */
public class Front extends org.apache.tools.ant.Main {
    @Override
    public void startAnt(String[] args, Properties properties, ClassLoader loader) {
        for (int i = 0; i < args.length; i++) {
            args[i] = args[i].replace("--whom=", "-Dwhom=");
        }
        super.startAnt(args, properties, loader);
    }
}
