@echo off
rem Starts the Penumbra command line. It needs Java 17 or later, in JAVA_HOME or on the PATH.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Djava.awt.headless=true %JAVA_OPTS% -cp "%~dp0..\lib\*" org.penumbra.cli.Main %*
exit /b %ERRORLEVEL%
