@echo off
echo [%1] [%2] [%3] [%4]
exit /b 3
