<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE properties SYSTEM "http://java.sun.com/dtd/properties.dtd">
<properties><comment>A note.</comment><entry key="xml.key">from ${colon}</entry></properties>
