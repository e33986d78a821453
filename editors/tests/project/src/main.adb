with Ada.Text_IO; use Ada.Text_IO;
with Sensors;     use Sensors;

procedure Main is
   Kilo   : constant := 2 ** 10;
   Buffer : String (1 .. 64 * Kilo);
   Target : constant Celsius := 21;
   Forced : Boolean := False;
begin
   --  Heat only while the door is shut.
   if Temperature < Target and not Door_Open or Forced then
      Put_Line ("Heating to" & Target'Image);
   end if;
end Main;
