module com.lib { exports lib; }
