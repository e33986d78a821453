procedure Jumps (Ready : Boolean) is
   Count : Integer := 0;
   Oops : exception;
   Alias : exception renames Oops;
   task Worker is
      entry Start;
   end Worker;
   task body Worker is
   begin
      <<Again>>
      Serving : loop
         accept Start do
            exit;  --!
            exit Serving;  --!
            goto Again;  --!
            <<Inside>>
            goto Inside;
         end Start;
         goto Inside;  --!
         return;  --!
      end loop Serving;
   end Worker;
begin
   exit;  --!
   Outer : for I in 1 .. 3 loop
      I := 2;  --!
      declare
         procedure Leave is
         begin
            exit Outer;  --!
            goto Done;  --!
         end Leave;
         package Local is
         end Local;
         package body Local is
         begin
            exit;  --!
            return;  --!
         end Local;
      begin
         exit Outer when Ready;
         goto Done;
      end;
   end loop Outer;
   Second : loop
      exit Outer;  --!
      exit Done;  --!
      exit when Count;  --!
      goto Second;  --!
   end loop Second;
   goto Hidden;  --!
   if Ready then
      <<Hidden>>
      goto Other;  --!
   else
      <<Other>>
      null;
   end if;
   begin
      <<Retry>>
      goto Handled;  --!
      <<Other>>  --!
      raise;  --!
   exception
      when Oops | Alias =>
         <<Handled>>
         goto Retry;  --!
      when Program_Error =>
         declare
            procedure Again is
            begin
               raise;  --!
            end Again;
         begin
            raise;
         end;
      when Standard.Program_Error =>  --!
         raise Count;  --!
      when Count =>  --!
         raise Oops with 1;  --!
      when Failure : others =>
         Failure := Failure;  --!
   end;
   <<Done>>
   pragma Suppress (Range_Check);
   pragma Suppress (Range_Checks);  --!
   null;
end Jumps;

generic
package Faults is
   Fault : exception;
end Faults;

with Faults;
generic
   with package Given is new Faults;
procedure Guarded;

procedure Guarded is
   pragma Assertion_Policy (Pre'Class => Ignore, Post => Check);
   pragma Assertion_Policy (Sometimes);  --!
   pragma Assertion_Policy (Pree => Check);  --!
   pragma Assertion_Policy (Gold => Check);  --!
   package Own is new Faults;
   Alias : exception renames Given.Fault;
begin
   begin
      raise Given.Fault;
   exception
      when Alias => null;  --!
   end;
exception
   when Own.Fault | Constraint_Error => null;
   when Numeric_Error => null;  --!
   when Given.Fault => null;  --!
end Guarded;
