pragma Extensions_Allowed (All);
procedure Extended_Statements (N : in out Integer) is
   type Link is (Serial, Parallel);  -- warning: syntax-error
begin
   return when N = 0;
   return when N;  -- error: type-mismatch
   raise Program_Error with "why" when N > Twice;  -- error: undeclared-name
   goto Last when N = 1;
   Twice : constant Integer := N * 2;
   if Twice > 3 then
      Twice : constant Boolean := N;  -- error: type-mismatch
      pragma Assert (Twice);
   end if;
   Rows : for I in 1 .. Twice loop
      continue Rows when I = 2;
      continue when I;  -- error: type-mismatch
      begin
         continue;
      finally
         continue;  -- error: illegal-statement
         loop
            exit;
         end loop;
      end;
   end loop Rows;
   continue;  -- error: illegal-statement
   declare
      procedure Continue is null;
   begin
      Continue;
   end;
   <<Last>> null;
finally
   N := 1.0;  -- error: type-mismatch
   return;  -- error: illegal-statement
end Extended_Statements;
