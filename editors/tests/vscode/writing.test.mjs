// Writing a program in a workspace of two projects. Each test starts where the last one ended.
import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import { until, Workbench } from "./workbench.mjs";

const REPORT = `with Ada.Text_IO;
with Sensors; use Sensors;

procedure Report (Limit : Celsius) is
   type Sample is record
      Value : Celsius;
   end record;
   Last : Sample;
   End_Reached : Boolean := False;
begin
   for Round in 1 .. 3 loop
      Last.Value := Temperature;
      if Last.Value > Limit then
         End_Reached := True;
      elsif Door_Open
        and then not End_Reached
      then
         Ada.Text_IO.Put_Line ("The door is open");
      else
         --  Nothing to do
         null;
      end if;

      case Round is
         when 1 =>
            null;
         when others =>
            exit when End_Reached;
      end case;
   end loop;
exception
   when Constraint_Error =>
      null;
end Report;
`;

const code = new Workbench();
before(() => {
  code.write("src/report.adb", "");
  code.write("src/alarm.adb", "with Sensors;\nprocedure Alarm is\nbegin\n   delay Duration (Sensors.Temperature);\nend Alarm;\n");
  code.write("board/blink.ads", "package Blink is\n   Most : constant := Long_Integer'Last;\nend Blink;\n");
  code.write(
    "board/board.gpr",
    `project Board is
   type Chip_Kind is ("x86_64-linux", "arm-eabi");
   Chip : Chip_Kind := external ("CHIP", "x86_64-linux");
   for Target use Chip;
end Board;\n`,
  );
  return code.start();
});
afterEach(() => code.screenshot("writing-last"));
after(() => code.stop());

const problem = (text) => code.page.locator(".markers-panel .monaco-list-row", { hasText: text });
const settings = () => JSON.parse(code.read(".vscode/settings.json"));

test("a procedure typed without its margins gets them, and no word that was not typed", async () => {
  await code.open("src", "report.adb");
  await code.status("Thermostat").waitFor();
  await code.type(REPORT.replace(/^ +/gm, ""));
  await code.cursorAt(REPORT.split("\n").length, 1);
  await code.save();
  assert.equal(code.read("src/report.adb"), REPORT);
  await code.errors.first().waitFor({ state: "detached" });
  await code.screenshot("typed");
});

test("completion puts first what has the expected type", async () => {
  await code.press("Control+b");
  await code.goTo(12, 33);
  await code.type("\nEnd_Reached := Sensors.");
  await code.suggest("Door_Open");
  await code.press("Enter");
  await code.type(";\nLast.Value := Celsius'Max (Limit, T");
  await code.suggest("Temperature");
  await code.press("Control+Space");
  await code.page.locator(".suggest-details", { hasText: "Sensors" }).waitFor();
  await code.screenshot("completion");
  await code.press("Control+Space", "Tab");
  await code.type(");");
  await code.save();
  const expected = "      End_Reached := Sensors.Door_Open;\n      Last.Value := Celsius'Max (Limit, Temperature);\n";
  assert.ok(code.read("src/report.adb").includes(expected), code.read("src/report.adb"));
});

test("a snippet", async () => {
  await code.type("\nwhil");
  await code.suggest("while");
  await code.press("ArrowDown");
  await code.suggest("end loop");
  await code.screenshot("snippet");
  await code.press("Tab");
  await code.type("not (Door_Open)");
  await code.press("Tab");
  await code.cursorAt(16, 10);
});

test("Enter ends the line while a finished word is suggested, and Tab takes the right end", async () => {
  await code.type("loop");
  await code.suggestion("loop").waitFor();
  await code.type("\nif Door_Open ");
  await code.cursorAt(17, 26);
  await code.page.locator(".suggest-widget.visible").waitFor({ state: "hidden" });
  await code.type("then");
  await code.suggestion("then").waitFor();
  await code.type("\nexit;\nend if;\nen");
  await code.suggest("end loop;");
  await code.press("Tab");
  await code.cursorAt(20, 19);
  await code.save();
  const expected = `
      while not (Door_Open) loop
         loop
            if Door_Open then
               exit;
            end if;
         end loop;
      end loop;
`;
  assert.ok(code.read("src/report.adb").includes(expected), code.read("src/report.adb"));
});

test("rename reaches files that are closed", async () => {
  await code.goTo(13, 31);
  await code.press("F2");
  await code.page.locator(".rename-box input:visible").fill("Is_Ajar");
  await code.screenshot("rename");
  await code.press("Enter");
  const files = ["sensors/sensors.ads", "src/main.adb", "src/report.adb"];
  await until(() => files.every((name) => code.read(name).includes("Is_Ajar") && !code.read(name).includes("Door_Open")));
});

test("a saved spec shows the error that it makes in a closed file", async () => {
  await code.press("Control+b");
  await code.open("sensors", "sensors.ads");
  await code.goTo(4, 24);
  await code.type(" (Room : Positive)");
  await code.save();
  await code.press("Control+Shift+m");
  await problem("alarm.adb").waitFor();
  await code.screenshot("closed-files");
  assert.equal(await code.page.locator(".tab", { hasText: "alarm.adb" }).count(), 0);

  code.write(".vscode/settings.json", { "adalens.checkClosedFiles": false });
  await problem("alarm.adb").waitFor({ state: "detached" });
  await code.press("Control+j");
});

test("the status item follows the active file", async () => {
  await code.open("board", "blink.ads");
  await code.status("adalens: Board").waitFor();
  await code.hover(2, 4, "9_223_372_036_854_775_807");
});

test("the status item picks a scenario value", async () => {
  await code.press("Escape");
  await code.status("Board").click();
  await code.page.locator(".quick-input-list .monaco-list-row", { hasText: "CHIP" }).waitFor();
  await code.screenshot("menu");
  await code.pick("CHIP", "arm-eabi");
  await code.status("Board (arm-eabi)").waitFor();
  assert.deepEqual(settings()["adalens.scenarioVariables"], { CHIP: "arm-eabi" });
  await code.hover(2, 4, "2_147_483_647");
});

test("the status item picks the target and the project, and takes a choice back", async () => {
  await code.press("Escape");
  await code.status("Board").click();
  await code.pick("Target", "riscv64-elf");
  await code.hover(2, 4, "9_223_372_036_854_775_807");
  await code.press("Escape");
  await code.status("Board").click();
  await code.pick("Project:", "thermostat.gpr");
  await until(() => settings()["adalens.projectFile"] === "thermostat.gpr");
  await code.run("adalens: Choose Project");
  await code.pick("Project:", "Automatic");
  await until(() => !("adalens.projectFile" in settings()));
  assert.doesNotMatch(code.log(), /Traceback/);
});
