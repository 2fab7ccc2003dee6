@echo off
rem Starts Sojourn: "sojourn gui" or a double click for the workbench, anything else for the command line.
rem JAVA_HOME picks the Java, and JAVA_OPTS is passed to it.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo sojourn: Java 17 or later is needed, and none was found. 1>&2
  if "%~1"=="" pause
  exit /b 1
)
for %%f in ("%~dp0plugins\org.sojourn.launcher_*.jar") do set "launcher=%%~f"
set "gui=false"
if "%~1"=="" set "gui=true"
:start
"%java%" -XX:MaxRAMPercentage=60.0 -Dsojourn.gui=%gui% %JAVA_OPTS% -cp "%launcher%" org.sojourn.launcher.Main %*
set status=%errorlevel%
rem 23 and 24 ask for a restart.
if %status%==23 goto start
if %status%==24 goto start
if not %status%==0 if "%~1"=="" pause
exit /b %status%
