@echo off
rem Runs polyflux on Windows, from an archive or from a checkout in which "mvn package" has run.
setlocal

set "root=%~dp0"
set "jar=%root%polyflux.jar"
if exist "%root%pom.xml" set "jar=%root%target\polyflux.jar"
if not exist "%jar%" goto unbuilt

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%java%" where /q java || goto javaless

set "classes=%jar%"
if defined POLYFLUX_PATH set "classes=%jar%;%POLYFLUX_PATH%"

"%java%" "@%root%config\jvm.options" %JAVA_OPTS% -cp "%classes%" io.polyflux.cli.Main %*
exit /b %errorlevel%

:unbuilt
echo polyflux: cannot find "%jar%"; in a checkout, run "mvn -DskipTests package" first 1>&2
exit /b 1

:javaless
echo polyflux: cannot find Java; install version 17 or later, or set JAVA_HOME 1>&2
exit /b 1
