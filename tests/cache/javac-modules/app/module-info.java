module app { requires com.lib; }
