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
            exit;  -- error: illegal-statement 5.7(4)
            exit Serving;  -- error: illegal-statement 5.7(4)
            goto Again;  -- error: illegal-statement 5.8(4)
            <<Inside>>
            goto Inside;
         end Start;
         goto Inside;  -- error: illegal-statement 5.8(4)
         return;  -- error: illegal-statement 6.5(4)
      end loop Serving;
   end Worker;
begin
   exit;  -- error: illegal-statement 5.7(4)
   Outer : for I in 1 .. 3 loop
      I := 2;  -- error: not-a-variable 5.2(5)
      declare
         procedure Leave is
         begin
            exit Outer;  -- error: illegal-statement 5.7(4)
            goto Done;  -- error: illegal-statement 5.8(4)
         end Leave;
         package Local is
         end Local;
         package body Local is
         begin
            exit;  -- error: illegal-statement 5.7(4)
            return;  -- error: illegal-statement 6.5(4)
         end Local;
      begin
         exit Outer when Ready;
         goto Done;
      end;
   end loop Outer;
   Second : loop
      exit Outer;  -- error: illegal-statement 5.7(4)
      exit Done;  -- error: illegal-statement 5.7(3)
      exit when Count;  -- error: type-mismatch 8.6(22)
      goto Second;  -- error: illegal-statement 5.8(3)
   end loop Second;
   goto Hidden;  -- error: illegal-statement 5.8(4)
   if Ready then
      <<Hidden>>
      goto Other;  -- error: illegal-statement 5.8(4)
   else
      <<Other>>
      null;
   end if;
   begin
      <<Retry>>
      goto Handled;  -- error: illegal-statement 5.8(4)
      <<Other>>  -- error: duplicate-declaration 8.3(26)
      raise;  -- error: illegal-statement 11.3(3)
   exception
      when Oops | Alias =>
         <<Handled>>
         goto Retry;  -- error: illegal-statement 5.8(4)
      when Program_Error =>
         declare
            procedure Again is
            begin
               raise;  -- error: illegal-statement 11.3(3)
            end Again;
         begin
            raise;
         end;
      when Standard.Program_Error =>  -- error: duplicate-choice 11.2(6)
         raise Count;  -- error: wrong-kind-of-name 11.3(3)
      when Count =>  -- error: wrong-kind-of-name 11.2(5.1)
         raise Oops with 1;  -- error: type-mismatch 8.6(22)
      when Failure : others =>
         Failure := Failure;  -- error: not-a-variable 5.2(5)
   end;
   <<Done>>
   declare
      pragma Suppress (Range_Check);
      pragma Suppress (Range_Checks);  -- error: undeclared-name 11.5(6)
   begin
      null;
   end;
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
   pragma Assertion_Policy (Sometimes);  -- error: undeclared-name 11.4.2(9)
   pragma Assertion_Policy (Pree => Check);  -- error: undeclared-name 11.4.2(9)
   pragma Assertion_Policy (Gold => Check);  -- warning: undeclared-name 11.4.2(9)
   package Own is new Faults;
   Alias : exception renames Given.Fault;
begin
   begin
      raise Given.Fault;
   exception
      when Alias => null;  -- error: illegal-choice 11.2(8)
   end;
exception
   when Own.Fault | Constraint_Error => null;
   when Numeric_Error => null;  -- error: duplicate-choice 11.2(6)
   when Given.Fault => null;  -- error: illegal-choice 11.2(8)
end Guarded;
