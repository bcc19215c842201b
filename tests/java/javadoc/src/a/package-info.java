/** The first. */ package a;
