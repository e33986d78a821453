generic
   type Result_Subtype is (<>);
package Ada.Numerics.Discrete_Random is
   type Generator is limited private;
   function Random (Gen : Generator) return Result_Subtype;
   function Random (Gen : Generator; First, Last : Result_Subtype) return Result_Subtype;
   procedure Reset (Gen : Generator);
   procedure Reset (Gen : Generator; Initiator : Integer);
   type State is private;
   procedure Save (Gen : Generator; To_State : out State);
   procedure Reset (Gen : Generator; From_State : State);
   Max_Image_Width : constant := 6864;
   function Image (Of_State : State) return String;
   function Value (Coded_State : String) return State;
private
   type Generator is limited null record;
   type State is null record;
end Ada.Numerics.Discrete_Random;
